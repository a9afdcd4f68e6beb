// Templates that are legal, but most likely not what was meant.

import type { Part, Syntax, Template, TemplateNode } from '../index.js';
import { convert } from '../index.js';
import { isPattern } from './lookalike.js';
import { strayTokens } from './pattern-tokens.js';

export interface Warning {
  offset: number;
  reason: string;
}

const fieldsOf = (part: Part): string[] =>
  'parts' in part ? part.parts.flatMap(fieldsOf) : 'field' in part ? [part.field] : [];

const MONTHS = [
  'month',
  'month_name',
  'month_abbr',
  'month_name_alone',
  'month_abbr_alone',
  'month_name_in_date',
  'month_abbr_in_date',
];
const ISO_YEARS = ['cwyear', 'scwyear'];
const WEEK_YEARS = ['week_year', 'sweek_year'];
const YEARS = ['year', 'syear', 'era_year'];
const HOURS = ['hour', 'hour12', 'hour11', 'hour24'];
const MERIDIANS = [
  'meridian',
  'meridian_dotted',
  'meridian_or_noon',
  'meridian_or_noon_dotted',
  'meridian_or_noon_narrow',
  'part_of_day',
];

interface Context {
  /** Whether the template prints any of these. */
  has(fields: string[]): boolean;
  /** Whether any of these is printed next to the node, but for punctuation. */
  touches(fields: string[]): boolean;
}

/** `spell` is given the same part as a directive and as a token, and writes it for the template's syntax. */
type Reason = (spell: (directive: string, token: string) => string) => string;

interface Trap {
  fields: string[];
  when(context: Context): boolean;
  reason: Reason;
}

const weekYearTrap = (fields: string[], week: string, whose: string): Trap => ({
  fields,
  when: ({ has }) => has([...MONTHS, 'day', 'yday']) && !(has([week]) && has(YEARS)),
  reason: (spell) =>
    `is ${whose} year, which is another around New Year. Beside a month or day, use ${spell('%Y', ':year')}`,
});

const TRAPS: Trap[] = [
  weekYearTrap(ISO_YEARS, 'cweek', "the ISO week's"),
  weekYearTrap(WEEK_YEARS, 'week', "the week's"),
  {
    fields: ['cweek'],
    when: ({ has, touches }) => touches(YEARS) && !has(ISO_YEARS),
    reason: (spell) => `is the ISO week, which goes with its own year: ${spell('%G', ':cwyear')}`,
  },
  {
    fields: ['week'],
    when: ({ has, touches }) => touches(YEARS) && !has(WEEK_YEARS),
    reason: (spell) => `is the locale's week, which goes with its own year: ${spell('', ':week_year')}`,
  },
  {
    fields: ['hour12', 'hour11'],
    when: ({ has }) => !has(MERIDIANS),
    reason: (spell) =>
      `is a 12-hour clock, but nothing says AM or PM. Add ${spell('%p', ':meridian')}, or use ${spell('%H', ':hour')}`,
  },
  {
    fields: ['minute'],
    when: ({ touches }) => touches([...YEARS, 'day']) && !touches([...HOURS, 'second']),
    reason: (spell) => `is the minute. For the month, use ${spell('%m', ':zmonth')}`,
  },
  {
    fields: ['month'],
    when: ({ touches }) => touches(HOURS) && !touches([...YEARS, 'day']),
    reason: (spell) => `is the month. For the minute, use ${spell('%M', ':minute')}`,
  },
  {
    fields: ['wday', 'day_letters', 'yday'],
    when: ({ has, touches }) => touches(MONTHS) && !has(['day']),
    reason: (spell) =>
      `is a day of the week or of the year. For the day of the month, use ${spell('%d', ':zday')}`,
  },
  {
    fields: ['fraction'],
    when: ({ has, touches }) => touches(['minute']) && !has(['second']),
    reason: (spell) => `is the fraction of a second. For the second, use ${spell('%S', ':second')}`,
  },
];

function spellIn(syntax: Syntax, directive: string, token: string): string {
  if (isPattern(syntax)) return convert(directive || token, syntax);
  const own = [syntax !== 'eztime' && directive, syntax !== 'strftime' && token];
  return own.filter(Boolean).join(' or ');
}

function fieldWarnings({ source, nodes }: Template, syntax: Syntax): Warning[] {
  const spell = (directive: string, token: string) => spellIn(syntax, directive, token);
  const all = new Set(nodes.flatMap(fieldsOf));
  const printed = nodes.filter((node) => node.type !== 'text' || /\p{L}{2}/u.test(node.text));
  return printed.flatMap((node, index) => {
    const beside = [printed[index - 1], printed[index + 1]].flatMap((other) =>
      other ? fieldsOf(other) : [],
    );
    const context: Context = {
      has: (fields) => fields.some((field) => all.has(field)),
      touches: (fields) => fields.some((field) => beside.includes(field)),
    };
    const { start, end } = node.span;
    const own = 'field' in node ? node.field : node.type;
    return TRAPS.filter(({ fields, when }) => fields.includes(own) && when(context)).map(({ reason }) => ({
      offset: start,
      reason: `${source.slice(start, end)} ${reason(spell)}`,
    }));
  });
}

const isClock = (part: Part): boolean =>
  part.type === 'intl'
    ? !!(part.options.timeStyle ?? part.options.hour)
    : fieldsOf(part).some((field) => field === 'minute' || HOURS.includes(field));

/** `Z`, `UTC` or `GMT` as text after a clock, but for the `GMT` of `GMT+0100`. */
function literalZoneWarnings({ source, nodes }: Template, syntax: Syntax): Warning[] {
  const clock = nodes.findIndex(isClock);
  return nodes.flatMap((node, index) => {
    if (clock < 0 || index < clock || node.type !== 'text') return [];
    const match = /(?<!\p{L})(?:Z|UTC|GMT)(?!\p{L})/u.exec(node.text);
    if (!match) return [];
    const [name] = match;
    if (nodes[index + 1]?.type === 'offset' && node.text.trimEnd().endsWith(name)) return [];
    const advice = `Use ${spellIn(syntax, '%:z', ':offset')}, or set timeZone to "UTC"`;
    return {
      offset: Math.max(node.span.start, source.slice(0, node.span.end).indexOf(name, node.span.start)),
      reason: `${name} is plain text here, so the clock is printed and read in whatever zone is set. ${advice}`,
    };
  });
}

/** A zone's name whose letters a pattern has taken for its symbols, as Moment takes the `M` of `GMT`. */
function unquotedZoneWarnings({ source, nodes }: Template, syntax: Syntax): Warning[] {
  return [...source.matchAll(/GMT|UTC/g)].flatMap(({ 0: name, index: offset }) => {
    const isMangled = nodes.some(
      ({ type, span }) => type !== 'text' && span.start >= offset && span.start < offset + name.length,
    );
    const reason = `${name} has letters that are the pattern's own. To print it as text, write ${convert(name, syntax)}`;
    return isMangled ? { offset, reason } : [];
  });
}

/** The grammar has already found this stretch to be text; these point out what in it looks like more. */
function textWarnings(
  source: string,
  { span }: TemplateNode,
  syntax: Syntax,
  isDirective: (text: string) => boolean,
) {
  const lookalikes = source
    .slice(span.start, span.end)
    .matchAll(/%[-_^#\d]*[:EO]*[a-z%]|:\{:}|:\{[a-z]\w*/gi);
  return [...lookalikes].flatMap(({ 0: text, index }): Warning[] => {
    const offset = span.start + index;
    if (text.startsWith('%')) {
      const isFine = syntax === 'eztime' || isDirective(text);
      return isFine ? [] : [{ offset, reason: `${text} is no directive, and prints as it stands` }];
    }
    const isFine = syntax === 'strftime' || text === ':{:}' || source[offset + text.length] === '}';
    return isFine ? [] : [{ offset, reason: `${text} has no closing brace, and prints as it stands` }];
  });
}

/** `kind` is what the template is for. A duration's hours need no meridian, and so it has none of a date's traps. */
export function findTraps(
  template: Template,
  syntax: Syntax,
  isDirective: (text: string) => boolean,
  kind = 'format',
): Warning[] {
  const { source, nodes } = template;
  // The letters of such a name would set off other traps, all beside the point.
  const strays = isPattern(syntax)
    ? [...strayTokens(template), ...unquotedZoneWarnings(template, syntax)]
    : [];
  if (strays.length > 0) return strays.map(({ offset, reason }) => ({ offset, reason }));
  const texts = nodes.filter(({ type }) => type === 'text');
  const warnings = [
    ...(/duration/i.test(kind)
      ? []
      : [...fieldWarnings(template, syntax), ...literalZoneWarnings(template, syntax)]),
    ...(isPattern(syntax) ? [] : texts.flatMap((node) => textWarnings(source, node, syntax, isDirective))),
  ];
  if (warnings.length === 0 && texts.length === nodes.length) {
    return [{ offset: 0, reason: 'The template has no token or directive, and prints no date' }];
  }
  return warnings.sort((a, b) => a.offset - b.offset);
}
