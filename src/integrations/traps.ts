// Templates that are legal, but most likely not what was meant.

import type { Part, Syntax, Template, TemplateNode } from '../index.js';
import { convert } from '../index.js';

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

const isPattern = (syntax: Syntax) => !['mixed', 'strftime', 'eztime'].includes(syntax);

function fieldWarnings({ source, nodes }: Template, syntax: Syntax): Warning[] {
  const spell = (...spellings: string[]) => {
    const own = spellings.filter(Boolean);
    return isPattern(syntax) ? convert(own[0] as string, syntax) : own.join(' or ');
  };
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

export function findTraps(
  template: Template,
  syntax: Syntax,
  isDirective: (text: string) => boolean,
): Warning[] {
  const { source, nodes } = template;
  const texts = nodes.filter(({ type }) => type === 'text');
  const warnings = [
    ...fieldWarnings(template, syntax),
    ...(isPattern(syntax) ? [] : texts).flatMap((node) => textWarnings(source, node, syntax, isDirective)),
  ];
  if (warnings.length === 0 && texts.length === nodes.length) {
    return [{ offset: 0, reason: 'The template has no token or directive, and prints no date' }];
  }
  return warnings.sort((a, b) => a.offset - b.offset);
}
