import type { Syntax } from '../../grammar/ast.js';
import { checkSyntax } from '../../grammar/scan.js';
import type { FormatOptions } from '../../runtime/caller-types.js';
import { perLocale } from '../../runtime/locales/find.js';
import type { Locale } from '../../runtime/locales/locale.js';
import { checkZoneName, statedStamp } from '../../runtime/read/assemble.js';
import { readFreeForm } from '../../runtime/read/free-form.js';
import { checkText, type ReadOptions } from '../../runtime/read/options.js';
import type { Statement } from '../../runtime/read/statement.js';
import { fixZoneName } from '../../runtime/read/zone-text.js';
import { Time } from '../../runtime/time.js';
import { localeOption, zoneOption } from '../../runtime/values/options.js';
import type { DateFields } from '../../runtime/values/stated-fields.js';
import { HOST } from '../../runtime/zones/host.js';
import type { Compiler, SyntaxOptions, TemplateCache } from '../compiler.js';
import { itemsOf } from './items.js';
import { createLayoutReader, type LayoutReader } from './layout.js';
import { createReader } from './reader.js';

export interface ParseOptions extends ReadOptions, FormatOptions {}

export interface ParserOptions extends ParseOptions, SyntaxOptions {}

/** Reads text by one template. It reads only its first argument, so it is safe in `array.map`. */
export interface Parser {
  (text: string): Time;
  readonly template: string;
}

interface Readers {
  read(text: string): Statement;
  readLayout: LayoutReader | undefined;
}

/** Kept beside the compilers and not in them, so that an app that only formats carries no parser. */
const caches = /* @__PURE__ */ new WeakMap<
  Compiler,
  Record<Syntax, TemplateCache<(locale: Locale) => Readers>>
>();

function readersOf(
  compiler: Compiler,
  syntax: Syntax,
  source: string,
  options: FormatOptions | undefined,
): Readers {
  let cache = caches.get(compiler);
  if (!cache) {
    cache = compiler.cacheBySyntax((template) =>
      perLocale((locale): Readers => {
        const items = itemsOf(template, locale, compiler.registry);
        return { read: createReader(items, template.source, locale), readLayout: createLayoutReader(items) };
      }),
    );
    caches.set(compiler, cache);
  }
  return cache[syntax].get(source)(localeOption(options) ?? compiler.settings.locale);
}

export function parseFunction(
  compiler: Compiler,
  syntax: Syntax,
  template: string,
  options: ParseOptions | undefined,
): (text: string) => Time {
  const zone = zoneOption(options) ?? compiler.settings.zone ?? HOST;
  const { read, readLayout } = readersOf(compiler, syntax, template, options);
  const { now, limit = Infinity } = options ?? {};
  return (input) => {
    const text = checkText(input, limit);
    return Time.fromStamp(readLayout?.(text, zone) ?? statedStamp(read(text), { now }, zone));
  };
}

export const createParser = (
  compiler: Compiler,
  template: string,
  options: ParserOptions | undefined,
): Parser =>
  Object.assign(parseFunction(compiler, checkSyntax(options?.syntax), template, options), { template });

export function fieldsOfText(
  compiler: Compiler,
  text: string,
  template: string | undefined,
  options: ParserOptions | undefined,
): DateFields {
  const statement =
    template === undefined
      ? readFreeForm(text, options)
      : readersOf(compiler, checkSyntax(options?.syntax), template, options).read(
          checkText(text, options?.limit ?? Infinity),
        );
  checkZoneName(statement, options, compiler.settings.zone);
  return fixZoneName(statement).toFields();
}
