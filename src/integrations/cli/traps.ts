// Templates that are legal, but most likely not what was meant.
import type { Part, Syntax, Template, TemplateNode } from '../../index.js';

export interface Warning {
  offset: number;
  reason: string;
}

const fieldsOf = (part: Part): string[] =>
  'parts' in part ? part.parts.flatMap(fieldsOf) : 'field' in part ? [part.field] : [];

const MONTHS = ['month', 'month_name', 'month_abbr'];
const WEEK_YEARS = ['cwyear', 'scwyear'];
const YEARS = ['year', 'syear'];
const HOURS = ['hour', 'hour12'];

interface Context {
  /** Whether the template prints any of these. */
  has(fields: string[]): boolean;
  /** Whether any of these is printed next to the node, but for punctuation. */
  touches(fields: string[]): boolean;
}

const TRAPS: { fields: string[]; when(context: Context): boolean; reason: string }[] = [
  {
    fields: WEEK_YEARS,
    when: ({ has }) => has([...MONTHS, 'day', 'yday']) && !(has(['cweek']) && has(YEARS)),
    reason:
      "is the ISO week's year, which is another around New Year. Beside a month or day, use %Y or :year",
  },
  {
    fields: ['cweek'],
    when: ({ has, touches }) => touches(YEARS) && !has(WEEK_YEARS),
    reason: 'is the ISO week, which goes with its own year: %G or :cwyear',
  },
  {
    fields: ['hour12'],
    when: ({ has }) => !has(['meridian']),
    reason: 'is a 12-hour clock, but nothing says AM or PM. Add %p or :meridian, or use %H or :hour',
  },
  {
    fields: ['minute'],
    when: ({ touches }) => touches([...YEARS, 'day']) && !touches([...HOURS, 'second']),
    reason: 'is the minute. For the month, use %m or :zmonth',
  },
  {
    fields: ['month'],
    when: ({ touches }) => touches(HOURS) && !touches([...YEARS, 'day']),
    reason: 'is the month. For the minute, use %M or :minute',
  },
];

function fieldWarnings({ source, nodes }: Template): Warning[] {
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
    return TRAPS.filter(
      ({ fields, when }) => 'field' in node && fields.includes(node.field) && when(context),
    ).map(({ reason }) => ({ offset: start, reason: `${source.slice(start, end)} ${reason}` }));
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
    ...fieldWarnings(template),
    ...texts.flatMap((node) => textWarnings(source, node, syntax, isDirective)),
  ];
  if (warnings.length === 0 && texts.length === nodes.length) {
    return [{ offset: 0, reason: 'The template has no token or directive, and prints no date' }];
  }
  return warnings.sort((a, b) => a.offset - b.offset);
}
