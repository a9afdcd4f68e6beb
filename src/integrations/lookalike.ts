// Tells a template that is another library's pattern, given with no syntax. It would print as it stands.
import { convert, parseTemplate, type Syntax, type Template, TemplateError } from '../index.js';

const LIBRARIES = { moment: 'Moment or Day.js', 'date-fns': 'date-fns', luxon: 'Luxon' } as const;
type Library = keyof typeof LIBRARIES;

export const isPattern = (syntax: Syntax | undefined): boolean => !!syntax && syntax in LIBRARIES;

/** A word as patterns have them: runs of one letter, and the few letters that stand alone beside those. */
const SYMBOLS = /^(?:[a-zA-Z]|(?![aA].)(?:([yYMLdDEHhmsSPpZzXxtTfFlGgQwWkKc])\1+|[Dd]o|LTS?|[TZXaAhHPpz])+)$/;

/** What only some of the libraries would be given, the surest first. With none of these, any may be meant. */
const SIGNS: [RegExp, Library[]][] = [
  [/YY|\[|Do|\bddd|LT|\bA\b|^(L+|l+)$|M.*D|D.*M/, ['moment']],
  [/ff|FF|tt|TT|^D+$|\bccc/, ['luxon', 'date-fns']],
  [/[yEPp'dX]/, ['date-fns', 'luxon']],
];

export interface Lookalike {
  syntax: Syntax;
  /** Says what it looks like, and what to write. */
  advice: string;
}

function unlessFaulty<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}

const meaningIn = (template: string, syntax: Syntax) =>
  unlessFaulty(() =>
    JSON.stringify(parseTemplate(template, { syntax }).nodes.map(({ span: _, ...part }) => part)).replaceAll(
      'era_year',
      'year',
    ),
  );

/** For a template in which eztime's own syntax has found no token, or one that it does not know. */
export function lookalikeOf(template: string): Lookalike | undefined {
  const bare = template.replace(/\[[^[\]]*]/g, '[]').replace(/'[^']*'/g, "''");
  const words = bare.match(/[a-z]+/gi) ?? [];
  const hasSymbols =
    words.every((word) => word.length < 30 && SYMBOLS.test(word)) &&
    (words.some((word) => word.length > 1) || /[Md]\/[Md]/i.test(bare));
  if (!hasSymbols) return undefined;
  const likely = SIGNS.find(([sign]) => sign.test(bare))?.[1] ?? (Object.keys(LIBRARIES) as Library[]);
  const syntax = likely.find((each) => /"type":"(?!text)/.test(meaningIn(template, each) ?? ''));
  if (!syntax) return undefined;
  const names = likely
    .filter((each) => meaningIn(template, each) === meaningIn(template, syntax))
    .map((each) => LIBRARIES[each]);
  const converted = unlessFaulty(() => convert(template, 'mixed', { syntax }));
  const other = converted === undefined ? '' : `, or write ${JSON.stringify(converted)}`;
  return {
    syntax,
    advice: `It looks like a pattern of ${names.join(', or of ')}. Set syntax to "${syntax}"${other}`,
  };
}

/** `read` parses the template in the syntax that it was given. */
export function misreadPattern(
  template: string,
  syntax: Syntax | undefined,
  read: () => Template,
): Lookalike | undefined {
  if (typeof template !== 'string' || isPattern(syntax)) return undefined;
  const hasToken = unlessFaulty(read)?.nodes.some(({ type }) => type !== 'text');
  return hasToken ? undefined : lookalikeOf(template);
}
