# Time's readers, moves and formats, in UTC, at fixed offsets and in named zones.
require_relative '../fixture'

FIXED = ['UTC', '+00:00', '+09:00', '-00:30', '+05:45', '-11:00']
NAMED = %w[Europe/Berlin Europe/London America/New_York America/Sao_Paulo Australia/Lord_Howe Asia/Kolkata Asia/Tokyo
           Pacific/Apia]
READERS = %i[year month day hour min sec usec nsec wday yday utc_offset dst? utc? friday? to_i]

def in_zone(zone, seconds)
  ENV['TZ'] = NAMED.include?(zone) ? zone : 'UTC'
  yield NAMED.include?(zone) ? Time.at(seconds) : Time.at(seconds, in: zone)
end

times = (FIXED + NAMED).flat_map do |zone|
  Array.new(220) do
    ranges = [0..1_735_000_000]
    ranges += [-80_000_000_000..0, -12_230_000_000..-12_210_000_000, -8e12.to_i..8e12.to_i] if FIXED.include?(zone)
    nsec = pick([0, 1, 500_000_000, 999_999_999, 123_456_500, RANDOM.rand(1_000_000_000)])
    nanoseconds = RANDOM.rand(pick(ranges)) * 1_000_000_000 + nsec
    digits = RANDOM.rand(0..10)
    step = pick(%w[1 0.1 -0.000000001 86400 -15552000.25 31536000.000001])
    in_zone(zone, Rational(nanoseconds, 1_000_000_000)) do |time|
      moved = [time + step.to_r, time - step.to_r, time.round(digits), time.floor(digits), time.ceil(digits), time.getutc]
      datetime = to_datetime(time)
      { zone:, nanoseconds: nanoseconds.to_s, digits:, step: step.to_f,
        readers: READERS.map { time.send(_1) } + [time.subsec.to_f, time.zone || datetime.zone, time.to_date.to_s],
        formats: [time.to_s, time.iso8601, time.iso8601(digits), datetime.rfc3339(digits), time.rfc2822, time.httpdate,
                  datetime.jisx0301(digits), time.asctime],
        moves: moved.map { _1.iso8601(9) } }
    end
  end
end

write_fixture('times', times:)
