# Every conversion, with every kind of flag, width and modifier, over times that stress each of them.
require_relative '../fixture'

TIMES = [
  [2003, 2, 7, 17, 4, 9.123456789r, '+01:00'],
  [2021, 1, 3, 0, 0, 0, 'UTC'],
  [2024, 12, 30, 12, 59, 59.000000001r, '-00:30'],
  [1969, 12, 31, 23, 59, 59.999r, '+00:00'],
  [1900, 3, 1, 9, 5, 0.05r, '-00:44:30'],
  [99, 9, 9, 11, 0, 1, '+14:00'],
  [0, 2, 29, 1, 1, 1, '+05:45'],
  [-1, 1, 1, 13, 30, 0, '-11:00'],
  [-88, 10, 22, 6, 7, 8.5r, '-03:30'],
  [-12_345, 6, 15, 20, 0, 0, 'UTC'],
  [12_345, 11, 11, 22, 10, 10.1r, '+10:20:30']
].map { |*clock, zone| zone == 'UTC' ? Time.utc(*clock) : Time.new(*clock, zone) }

CONVERSIONS = [*'a'..'z', *'A'..'Z', '%', '+', ':z', '::z', ':::z', '::::z', ':Y']
FLAGS = ['', '-', '_', '0', '^', '#', '^#', '_0', '0_', '-0', '_-', '^_', '#0']
WIDTHS = ['', '1', '2', '3', '5', '7', '12', '30']

# Time's answer, and DateTime's too where it differs. %Q and %+ are DateTime's alone.
def answer(time, directive)
  by_datetime = to_datetime(time).strftime(directive)
  return by_datetime if directive.end_with?('Q', '+')

  by_time = attempt { time.strftime(directive) } || by_datetime
  by_time == by_datetime ? by_time : [by_time, by_datetime]
end

directives = CONVERSIONS.product(['', 'E', 'O'], WIDTHS, FLAGS).map do |conversion, modifier, width, flags|
  "%#{flags}#{width}#{modifier}#{conversion}"
end.uniq

write_fixture('directives',
              times: TIMES.map { |time| time.strftime(time.utc? ? '%FT%T.%NZ' : '%FT%T.%N%::z') },
              directives:,
              answers: TIMES.map { |time| directives.map { |directive| answer(time, directive) } })
