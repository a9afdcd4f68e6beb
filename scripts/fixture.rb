# What the recorders share. They are seeded, so recording again changes only what Ruby answers otherwise.
require 'date'
require 'json'
require 'time'
require 'zlib'

ENV['TZ'] = 'UTC'
RANDOM = Random.new(20_031_220)

def pick(list) = list.sample(random: RANDOM)

# Nil where Ruby refuses.
def attempt
  yield
rescue ArgumentError, RangeError, TypeError
  nil
end

def to_datetime(time)
  DateTime.new(time.year, time.month, time.day, time.hour, time.min, time.sec + time.subsec,
               Rational(time.utc_offset, 86_400), Date::GREGORIAN)
end

def write_fixture(name, data)
  Zlib::GzipWriter.open(File.join(__dir__, "../test/fixtures/#{name}.json.gz"), Zlib::BEST_COMPRESSION) do |file|
    file.mtime = 1
    file.write(JSON.generate({ ruby: RUBY_VERSION, **data }))
  end
end
