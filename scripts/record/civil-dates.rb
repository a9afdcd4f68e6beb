# Date's readers, moves, formats and constructors in all four calendars.
require_relative '../fixture'

CALENDARS = %w[ITALY ENGLAND JULIAN GREGORIAN]
ERA_STARTS = [[1873, 1, 1], [1912, 7, 30], [1926, 12, 25], [1989, 1, 8], [2019, 5, 1]].map { Date.new(*_1).jd }
READERS = %i[year month day wday yday cwyear cweek cwday jd mjd ld leap? julian? gregorian? monday? sunday?]
FORMATS = %i[to_s iso8601 rfc3339 rfc2822 httpdate jisx0301 asctime]
MOVES = %i[next_day prev_day next_month prev_month next_year prev_year]
TEMPLATE = '%F %C %y %j %U %W %G %g %V %u %w %s %a %b %Z'

def days
  around = ->(jd, reach) { [*jd - reach..jd + reach] }
  [Date::ITALY, Date::ENGLAND].flat_map { |jd| around[jd, 125] + Array.new(60) { jd + RANDOM.rand(-800..800) } } +
    ERA_STARTS.flat_map { |jd| around[jd, 1] } +
    [-4..4, 1_721_055..1_721_062].flat_map(&:to_a) +
    [2_415_000..2_490_000, 0..2_415_000, -90_000_000..90_000_000].flat_map { |range| Array.new(130) { RANDOM.rand(range) } }
end

dates = CALENDARS.flat_map do |calendar|
  days.map do |jd|
    date = Date.jd(jd, Date.const_get(calendar))
    n = pick([1, 1, 2, -1, 11, 12, 170, -25])
    { calendar:, jd:, n:,
      readers: READERS.map { date.send(_1) } + [date.ajd, date.amjd, date.day_fraction].map(&:to_f),
      formats: FORMATS.map { date.send(_1) } + [date.strftime(TEMPLATE)],
      moves: MOVES.map { date.send(_1, n).jd } }
  end
end

PARTS = { civil: [-13..13, -32..32], ordinal: [-367..367], commercial: [-54..54, -8..8] }
EDGES = { civil: [[2, 9, 10, -3, -4], [*1..16, *28..31, *-22..-16]], ordinal: [[355, 356, 365, 366, -355, -356, -366]],
          commercial: [[1, 50, 51, 52, 53, -1, -51, -52, -53], [1, 7, -1]] }

made = CALENDARS.product(PARTS.keys).flat_map do |calendar, form|
  Array.new(400) do |index|
    year = pick([1582, 1582, 1752, 1752, 1583, 1700, 1900, 2000, 2004, 0, -1, -4713, RANDOM.rand(-9999..9999)])
    parts = [year, *(index.even? ? PARTS[form].map { RANDOM.rand(_1) } : EDGES[form].map { pick(_1) })]
    [calendar, form, parts, attempt { Date.send(form, *parts, Date.const_get(calendar)).jd }]
  end
end

write_fixture('civil-dates', template: TEMPLATE, dates:, made:)
