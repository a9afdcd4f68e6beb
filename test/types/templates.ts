// Every line that ends in a comment must fail with that message, and no other line may fail.
import 'eztime/extend';
import { CivilDate, createEZTime, definePlugin, format, Time } from 'eztime';

const plugin = definePlugin({
  name: 'seasons',
  tokens: { season: (t) => ['Winter', 'Summer'][t.month % 2] },
});
const ez = createEZTime({ plugins: [plugin], tokens: { fiscal_month: { value: (t) => t.month, width: 2 } } });
const plain = createEZTime();
const now = new Date();
declare const dynamic: string;

plain.format(':zday %H:%M :{year}_x', now);
plain.format(
  ':hour::minute a :::: b http://x note:{:}today %::z %-:z :year_:month :hour12h :lsmeridian',
  now,
);
plain.format(dynamic, now);
plain.strftime('a:b', Time.now());
plain.compile('a:b', { syntax: 'strftime' });
ez.format(':season :useason :zfiscal_month:ordinal', CivilDate.today());
ez.token('season', now);
format(':mnth', now);
export const texts: string[] = [
  now.eztime(':day'),
  Time.now().strftime('%F'),
  CivilDate.today().eztime(':day'),
];

plain.format(':mnth', now); // Unknown token :mnth
plain.format('%F :{yaer}', now); // Unknown token :yaer
plain.format(':season', now); // Unknown token :season
plain.format(':zmonth_name', now); // Unknown token :zmonth_name
plain.eztime('%:z', now); // Unknown token :z
ez.compile(':day :seasn'); // Unknown token :seasn
ez.parse('x', ':day_nme'); // Unknown token :day_nme
ez.token('hour13', now); // Unknown token :hour13
format('%F', null); // not assignable

const timed = createEZTime({ tokens: { left: { relative: { unit: 'day', round: true } } } });
timed.format(':cleft :urelative_rounded :distance', now);
createEZTime({ tokens: { left: { relative: { unit: 'fortnight' } } } }); // not assignable

export const lengths: number[] = [plain.parseDuration('1h'), plain.parseDuration('1:05', ':min::second')];
plain.formatRange('%F', now, now, { collapse: true });
plain.parseDuration('1', ':mins'); // Unknown token :mins
export const length: number = plain.parseDuration(null, undefined, { fallback: null }); // not assignable
