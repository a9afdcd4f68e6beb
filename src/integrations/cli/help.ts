export const HELP = `Usage:
  eztime TEMPLATE [DATE…]                  print dates; with none, now
  eztime TEMPLATE --file FILE              print a date for each line; - is standard input
  eztime TEMPLATE --file CSV --column NAME rewrite the dates in a column
  eztime infer EXAMPLE… | --file FILE      find the template that prints the examples, or a --column
  eztime tokens [DATE]                     list the tokens and directives, with examples
  eztime explain TEMPLATE                  show each part, and the generated code
  eztime convert TEMPLATE --to SYNTAX      rewrite in another syntax
  eztime check TEMPLATE… | --file JSON     report errors, and warn of traps
  eztime compile JSON -o FILE [--check]    precompile named templates into a module

A DATE is free-form (2003-12-20, "3rd Feb 2001 4pm"), seconds since 1970 (@1071942323), or now.

Options:
  -z, --zone ZONE        UTC, local, an IANA name or ±HH:MM
  -l, --locale TAG       such as de or pt-BR; default: English
  -f, --file FILE        read from a file
      --encoding NAME    the file's, such as windows-1251 or shift_jis; the output is UTF-8
      --column NAME      a CSV column, by name or by number from 1; may be repeated
      --delimiter CHAR   the CSV delimiter; default: comma, semicolon, tab or bar, as found
      --no-header        the CSV file has no header
      --now DATE         the present, for :relative and for dates that lack their year
      --until DATE       print each date as a range that ends here
      --duration         the input is durations: milliseconds, 1h30m, PT90M or 37:30:00
      --in-text          rewrite each date where it stands, and keep the text around it
      --first            with --in-text, only the first date of each line
      --from TEMPLATE    read dates by a template; repeat it to try several
      --strict           take only what --from would print
      --from-zone ZONE   the zone of dates that name none; default: that of --zone
      --from-locale TAG  the locale to read in; default: that of --locale
      --prefer WHEN      past or future, for dates that lack their century, year or day
      --order ORDER      how to read 03/04/2021: dmy, mdy or ymd
      --syntax SYNTAX    mixed (default), strftime, eztime, moment, date-fns or luxon
      --plugin FILE      a module whose default export is a plugin; may be repeated
  -o, --out FILE         the file to write, which may be the input; for compile, the module
      --check            write nothing, and fail if the module is stale
  -h, --help
  -v, --version

Example:
  eztime ':day:ordinal of :month_name, :year' 2003-12-20

Exit status: 0, 1 for bad data, 2 for bad usage.
`;
