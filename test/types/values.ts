// Each `same` compiles only where the two types are equal.
import {
  CivilDate,
  compile,
  compileParser,
  createEZTime,
  format,
  formatDuration,
  formatRange,
  parse,
  parseDuration,
  Time,
  time,
} from 'eztime';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<Expected>(): <Actual>(
  value: Actual,
  ...check: Equal<Actual, Expected> extends true ? [] : [never]
) => void;

declare const maybe: string | null | undefined;
const t = time();
const plain = createEZTime({ timeZone: 'UTC' });
const lenient = createEZTime({ fallback: null, tokens: { own: ':day' } });

same<string>()(format('%F', t));
same<string>()(format('%F', maybe, { fallback: '–' }));
same<string | undefined>()(format('%F', maybe, { fallback: undefined }));
same<string | null>()(compile('%F', { fallback: null }).with({ locale: 'de' })(maybe));
same<string | null>()(formatDuration('%T', null, { fallback: null }));
same<string | null>()(formatRange('%F', maybe, maybe, { fallback: null }));
same<number | null>()(parseDuration(maybe, undefined, { fallback: null }));
same<Time | null>()(Time.parse(maybe, { fallback: null }));
same<Time | null>()(parse(maybe, '%F', { fallback: null }));
same<Time | undefined>()(compileParser('%F').with({ fallback: undefined })(maybe));
same<Time | undefined>()(time(maybe, { fallback: undefined }));
same<CivilDate | null>()(CivilDate.from(maybe, { fallback: null }));
same<Time>()(plain.time());
same<Time>()(plain.parse('', '%F'));
same<Time | null>()(plain.time(maybe, { fallback: null }));
same<string | null>()(lenient.format(':own', maybe));
same<string | null>()(lenient.compile(':own')(maybe));
same<string>()(lenient.format(':own', maybe, { fallback: '' }));

same<Time>()(t.minus(7, 'days').plus({ day: 1 }).startOf('week', { locale: 'de' }).with({ millisecond: 0 }));
same<Time>()(t.inZone('UTC', { keepClock: true, disambiguation: 'reject' }));
same<number>()(t.minus(new Date()));
same<Record<'years' | 'days', number>>()(t.diff(0, ['years', 'days']));
same<boolean>()(t.toCivilDate().isSame(t, 'month'));

// @ts-expect-error: a missing value needs a fallback
time(maybe);
// @ts-expect-error: the same
plain.format('%F', maybe);
// @ts-expect-error: a token is still checked
lenient.format(':onw', maybe, { fallback: '' });
// @ts-expect-error: a date has no hours
CivilDate.today().plus(1, 'hour');

// What a function gives can be named in a package's own declarations.
export const made = [
  time(),
  Time.now(),
  t.toCivilDate(),
  compile('%F', { fallback: null }),
  lenient,
] as const;
