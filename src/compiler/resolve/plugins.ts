import { TemplateError } from '../../errors.js';
import type { RelativePart } from '../../grammar/ast.js';
import { isSpelling } from '../../grammar/scan.js';
import { MAX_FIELD_WIDTH } from '../../limits.js';
import { describe, isRecord, messageOf, mustBe, printable } from '../../quoting.js';
import {
  isIntlToken,
  isRelativeToken,
  type Plugin,
  type TokenDefinition,
  type TokenObject,
  toCustomToken,
} from '../../runtime/print/plugin.js';
import { intl } from '../tokens/part-constructors.js';
import { type Entry, piecesOf, type Registry } from '../tokens/registry.js';
import { Resolver } from './resolver.js';

const invalid = (reason: string) => new TemplateError('INVALID_DEFINITION', reason);

function checkName(sigil: string, name: string): void {
  if (sigil === ':' && !isSpelling('name', name)) {
    const rule = 'lower-case words joined by single underscores, then optional digits';
    throw invalid(`${describe(name)} cannot name a token: a name is ${rule}`);
  }
  // A redefined %% would leave no way to write a percent sign.
  if (sigil === '%' && (name === '%' || !isSpelling('conversion', name))) {
    throw invalid(`${describe(name)} cannot name a directive: a name is one letter, other than E and O`);
  }
}

function faultOf({ value, width, short, parse }: TokenObject): string | undefined {
  if (typeof value !== 'function') return 'value must be a function';
  if (short !== undefined && typeof short !== 'function') return 'short must be a function';
  if (width !== undefined && !(Number.isInteger(width) && width >= 1 && width <= MAX_FIELD_WIDTH)) {
    return `width must be a whole number from 1 to ${MAX_FIELD_WIDTH}`;
  }
  if (parse !== undefined && !(parse?.pattern instanceof RegExp && typeof parse.fields === 'function')) {
    return 'parse must be { pattern: RegExp, fields: function }';
  }
  return undefined;
}

const INTL_OPTIONS = `dateStyle timeStyle weekday era year month day dayPeriod hour minute second fractionalSecondDigits
timeZoneName hour12 hourCycle calendar numberingSystem timeZone localeMatcher formatMatcher`;

/** A copy, as plain data. `Intl` itself would pass over a misspelt option in silence. */
function checkedIntl(key: string, options: unknown): Intl.DateTimeFormatOptions {
  if (!isRecord(options))
    throw invalid(`Cannot define ${key}: ${mustBe('intl', 'an object of options', options)}`);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!INTL_OPTIONS.split(/\s/).includes(name))
      throw invalid(`Cannot define ${key}: Intl.DateTimeFormat has no option ${describe(name)}`);
    if (Object(value) === value)
      throw invalid(`Cannot define ${key}: ${mustBe(name, 'a plain value', value)}`);
  }
  try {
    new Intl.DateTimeFormat('en-US', options);
  } catch (error) {
    throw invalid(`Cannot define ${key}: ${printable(messageOf(error))}`);
  }
  return Object.fromEntries(given);
}

const RELATIVE_OPTIONS: Record<string, unknown[]> = {
  unit: ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'],
  round: [true, false],
  style: ['long', 'short', 'narrow'],
  numeric: ['auto', 'always'],
};

function checkedRelative(key: string, options: unknown): RelativePart {
  const refuse = (name: string, expected: string, value: unknown): never => {
    throw invalid(`Cannot define ${key}: ${mustBe(name, expected, value)}`);
  };
  if (!isRecord(options)) return refuse('relative', 'an object of options', options);
  const checked = Object.entries(options).flatMap(([name, given]) => {
    if (!Object.hasOwn(RELATIVE_OPTIONS, name))
      refuse('an option of relative', `one of ${Object.keys(RELATIVE_OPTIONS).join(', ')}`, name);
    if (given === undefined) return [];
    const choices = RELATIVE_OPTIONS[name] as unknown[];
    const value = name === 'unit' && typeof given === 'string' ? given.replace(/s$/, '') : given;
    return choices.includes(value) ? [[name, value]] : refuse(name, `one of ${choices.join(', ')}`, given);
  });
  return { type: 'relative', options: Object.fromEntries(checked) };
}

function toEntry(key: string, definition: TokenDefinition, plugin: Plugin): Entry {
  if (typeof definition === 'string') return { means: definition, swap: 'upper', plugin };
  if (typeof definition !== 'function' && !isRecord(definition)) {
    throw invalid(
      `Cannot define ${key}: expected a function, an object or a template, not ${describe(definition)}`,
    );
  }
  if (isIntlToken(definition))
    return { means: intl(checkedIntl(key, definition.intl)), swap: 'upper', plugin };
  if (isRelativeToken(definition))
    return { means: checkedRelative(key, definition.relative), swap: 'upper', plugin };
  const custom = toCustomToken(key, definition);
  const fault = faultOf(custom);
  if (fault) throw invalid(`Cannot define ${key}: ${fault}`);
  // Like %d and :day, a directive is padded by default and a token is not.
  const width = key.startsWith('%') ? (custom.width ?? 1) : 1;
  return {
    means: { type: 'custom', name: key, short: false, width, pad: 'auto' },
    swap: 'upper',
    plugin,
    custom,
  };
}

function entriesOf(plugin: Plugin): [string, Entry][] {
  if (!isRecord(plugin) || typeof plugin.name !== 'string') {
    throw invalid(`A plugin must be an object with a name, not ${describe(plugin)}`);
  }
  return Object.entries({ ':': plugin.tokens, '%': plugin.directives }).flatMap(
    ([sigil, definitions = {}]) => {
      if (!isRecord(definitions)) {
        throw invalid(`The tokens and directives of plugin ${describe(plugin.name)} must be objects`);
      }
      return Object.entries(definitions).map(([name, definition]): [string, Entry] => {
        checkName(sigil, name);
        return [sigil + name, toEntry(sigil + name, definition, plugin)];
      });
    },
  );
}

function checkExpansion(key: string, entry: Entry, registry: Registry, added: string): void {
  const template = entry.means;
  if (!entry.plugin || typeof template !== 'string') return;
  try {
    piecesOf(entry, template);
    new Resolver(registry, template).expand(key);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const [reason] = error.message.split('\n');
    const subject = added === key ? key : `${added}, for it breaks ${key}`;
    throw new TemplateError(error.code, `Cannot define ${subject}: ${reason}`, {
      template,
      offset: error.offset,
    });
  }
}

/** A new registry with the plugins' definitions on top, the later winning. Nothing is added if one is bad. */
export function withPlugins(base: Registry, plugins: readonly Plugin[]): Registry {
  if (!Array.isArray(plugins)) throw invalid(`plugins must be a list, not ${describe(plugins)}`);
  const added = new Map(plugins.flatMap(entriesOf));
  const registry = new Map([...base, ...added]);
  for (const [key, entry] of added) checkExpansion(key, entry, registry, key);
  // A redefinition can also push an older template past the limits, or void its prefix.
  const names = [...added.keys()].join(', ');
  for (const [key, entry] of base) if (!added.has(key)) checkExpansion(key, entry, registry, names);
  return registry;
}
