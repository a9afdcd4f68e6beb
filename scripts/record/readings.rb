# What Ruby makes of date text: free-form, by standard and by template. The corpus is generated here.
require_relative '../fixture'

def datetime
  date = Date.jd(RANDOM.rand(2_440_700..2_475_000))
  DateTime.new(date.year, date.month, date.day, RANDOM.rand(24), RANDOM.rand(60), RANDOM.rand(60_000) / 1000r,
               pick(%w[+00:00 +09:00 -07:00 +05:30 -03:30]))
end

def answer
  read = attempt { yield }
  read && [read.jd, read.hour, read.min, read.sec, (read.sec_fraction * 1_000_000_000).to_i, (read.offset * 86_400).to_i]
end

def lines(text) = text.split(/\s*[|\n]\s*/).map(&:strip).reject(&:empty?)

def write(template, time = datetime)
  suffix = (11..13).cover?(time.day) ? 'th' : %w[th st nd rd][time.day % 10] || 'th'
  time.strftime(template.gsub('%o', suffix).gsub('%Z') { pick(ZONES) })
end

ZONES = lines('UTC|GMT|Z|UT|EST|EDT|CST|PDT|JST|CET|CEST|BST|IST|MSK|NZDT|MET DST|GMT+9|GMT-03:30|UTC+0530|+09|-0700|' \
              'Eastern Standard Time|Mountain Daylight Time|E. Australia Standard Time')

# Forms that must be read.
DATES = lines(<<~FORMS)
  %F | %Y/%m/%d | %Y/%-m/%-d | %Y.%m.%d | %Y-%-m-%-d | %Y%m%d | %y-%m-%d | %-d.%-m.%Y | %d.%m.%Y | %G-W%V-%u | %GW%V%u | %Y-%j
  %-d %b %Y | %-d %B %Y | %d-%^b-%Y | %d-%b-%y | %d%b%Y | %-d%o %b %Y | %-d%o %B, %Y | %b %-d %Y | %B %-d, %Y | %b. %-d, %Y
  %B %-d%o, %Y | %B %-d, '%y | %a, %d %b %Y | %A, %B %-d, %Y | %A %-d %B %Y | %Y-%b-%d | %Y %b %-d | %Y/%b/%d | %b-%d-%Y | %Y%b%d | %d/%b/%Y | %b %-d | %-d %B
FORMS
CLOCKS = lines(<<~FORMS)
  %T | %R | %T.%L | %T,%N | %-l:%M %p | %-l:%M%P | %r | %-l%P | %T %z | %T%:z | %T %Z | %R %Z | %r %Z | %Hh%Mm%Ss
FORMS
WHOLE = lines(<<~FORMS)
  %c | %+ | %a %b %e %T %Z %Y | %FT%T%:z | %FT%T.%LZ | %Y%m%dT%H%M%S%z | %Y%m%dT%H%M%S.%2N%z | %Y%m%d%H%M%S | %Y%m%d%H%M | %Y%m%dT%H%MZ
  %a %b %d %Y %T GMT%z (Some Zone Time) | %A, %d-%b-%y %T GMT | %-l:%M p.m., %b. %-d, %Y | %T %F | %R %-d %B %Y | %B %Y | %Y-%m
  %b '%y | %y%m%d | %Y%j | --%m-%d | %G-W%V | %T | %-l:%M %p | %B | %-d%o | H%-m.%m.%d | R0%u.%m.%d | S%S.%m.%dT%T%:z
  %B %-d, %Y at %-l:%M %p | %a %d %b %Y %r %Z | %-d %B 44 BC | %b %-d %Y BCE | %b %-d %Y A.D. | -%Y-%m-%d | %A
FORMS

def as_typed(text) = pick([text, text, text.upcase, text.downcase, " #{text.gsub(' ', '  ')} "])

plain = (DATES + WHOLE).flat_map { |form| Array.new(8) { write(form) } } +
        DATES.product(CLOCKS).flat_map { |date, clock| Array.new(2) { write("#{date} #{clock}") } }

# Text that may be refused, but not misread: pieces in any order, and good text with one slip.
PIECES = lines('%Y|%y|%-d|%d|%-d%o|%m|%b|%B|%a|%T|%R|%-l%P|%p|%z|%Z|%F|%D|%d/%m/%Y|%m/%d|%d.%m.%y|%d-%m-%Y|%j|%m%d|W%V|BC|at|T')
odd = Array.new(ENV.fetch('ODD', 4000).to_i) do |index|
  next write(Array.new(RANDOM.rand(1..5)) { pick(PIECES) }.join(pick([' ', ' ', ', ', '-', '/', '.', '']))) if index.even?

  pick(plain).dup.tap { _1[RANDOM.rand(_1.size), pick([0, 1])] = pick(['', '', ' ', '-', '.', ':', '/', ',', '0', '1', 'x']) }
end

free_form = { plain: plain.map { as_typed(_1) }, odd: odd.uniq }.transform_values do |texts|
  texts.map { |text| [text, answer { DateTime.parse(text, true, Date::GREGORIAN) }] }
end

STANDARDS = {
  iso8601: '%F|%y-%m-%d|%Y-%m|--%m-%d|---%d|%Y-%j|%y-%j|-%j|%G-W%V-%u|%g-W%V-%u|-W%V-%u|-W-%u|%Y%m%d|%y%m%d|--%m%d|%Y%j|%y%j|' \
           '%GW%V%u|%gW%V%u|-W%V%u|%FT%R|%FT%T|%FT%T.%L%:z|%FT%T,%NZ|%FT%T%z|%FT%R+09|%Y-%jT%T|%G-W%V-%uT%T%:z|-%F|+1%F|' \
           '%Y%m%dT%H%M|%Y%m%dT%H%M%S%z|%Y%m%d%H%M%S|%Y%jT%H%M%S.%LZ|%GW%V%uT%H%M%SZ|%T|%R%:z|%T.%LZ|%H%M%S.%L|%FT24:00:00',
  rfc3339: '%FT%T%:z|%FT%TZ|%F %T.%N%:z|-%FT%T.%LZ|%FT23:59:60Z',
  xmlschema: '%Y|%Y-%m|%F|%F%:z|%Y%:z|%FT%T|%FT%T.%LZ|%Y-%mT%T|%T|%T.%L%:z|--%m|--%m-%d|---%d|---%dZ|-%F',
  rfc2822: '%a, %d %b %Y %T %z|%-d %b %Y %R %z|%d %b %y %T GMT|%a, %-d %b %y %R EST|%d %b 1%y %T PDT|%d %b %Y %T Z|%d %b %Y %T UT|' \
           '%a , %d %b %Y %T -0000|%d %b %Y %T K',
  httpdate: '%a, %d %b %Y %T GMT|%A, %d-%b-%y %T GMT|%c',
  jisx0301: 'H%d.%m.%d|R%m.%m.%d|S%d.%m.%dT%T%:z|T%m.%m.%dT%R|M%d.%m.%d|%d.%m.%d|H%d.%m.%dT%T.%LZ|%F|%FT%T%:z'
}
standards = STANDARDS.flat_map do |name, forms|
  lines(forms).flat_map { |form| Array.new(8) { as_typed(write(form)) } }
              .map { |text| [name, text, answer { DateTime.send(name, text, Date::GREGORIAN) }] }
end

TEMPLATES = lines(<<~FORMS)
  %F | %D | %c | %x %X | %v | %+ | %FT%T%z | %FT%T%:z | %FT%T%::z | %F %r | %F %R | %F %T.%L | %F %T.%N | %F %T %Z | %Y%m%d
  %Y%m%d%H%M%S | %y%m%d | %Y%j | %Y-%j | %C %y %m %d | %C%y%m%d | %G-W%V-%u | %G %V %w | %g%V%u | %G %V | %G | %Y %U %w | %Y %W %w
  %Y %W %u | %Y %U %a | %Y %U | %Y %W | %s | %Q | %s %z | %s.%N | %A, %B %e, %Y | %a%d%b%y | %d/%b/%Y:%T %z | %h %-d %Y %l:%M %P
  %k:%M | %H | %I %p | %Y | %y | %Y-%m | %m | %d | %m-%d | %j | %V | %V %u | %a | %u | %w | %B | %Ey-%Om-%Od | %EY%Om%Od | %Ex %EX | %F%n%T%t%% | %C
FORMS

# DateTime drops a fraction after %s, and Time keeps it.
def by_template(text, template)
  template == '%s.%N' ? to_datetime(Time.strptime(text, template)) : DateTime.strptime(text, template, Date::GREGORIAN)
end

templates = TEMPLATES.flat_map do |template|
  Array.new(16) do |index|
    text = as_typed(write(template))
    text = text.sub(/\d/) { RANDOM.rand(10) }.sub(/\d(?=\D*$)/) { pick(['', '0', '9']) } if index >= 10
    [template, text, answer { by_template(text.strip, template) }, index < 10]
  end
end

write_fixture('readings', today: Date.today.to_s, freeForm: free_form, standards:, templates:)
