import type { Syntax } from '../../grammar/ast.js';
import { checkSyntax } from '../../grammar/scan.js';
import { perLocale } from '../../runtime/locales/find.js';
import type { Locale } from '../../runtime/locales/locale.js';
import { type FormatOptions, localeOption, zoneOption } from '../../runtime/options.js';
import { checkZoneName, statedMoment } from '../../runtime/reading/assemble.js';
import type { DateFields } from '../../runtime/reading/date-fields.js';
import { readFreeForm } from '../../runtime/reading/free-form.js';
import { checkText, type ReadOptions } from '../../runtime/reading/options.js';
import type { Statement } from '../../runtime/reading/statement.js';
import { fixZoneName } from '../../runtime/reading/zone-text.js';
import { Time } from '../../runtime/time.js';
import { HOST } from '../../runtime/zones/host.js';
import type { Scope, SyntaxOptions, TemplateCache } from '../scope.js';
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

/** Kept beside the scopes and not in them, so that an app that only formats carries no parser. */
const caches = /* @__PURE__ */ new WeakMap<
  Scope,
  Record<Syntax, TemplateCache<(locale: Locale) => Readers>>
>();

function readersOf(
  scope: Scope,
  syntax: Syntax,
  source: string,
  options: FormatOptions | undefined,
): Readers {
  let cache = caches.get(scope);
  if (!cache) {
    cache = scope.cacheBySyntax((template) =>
      perLocale((locale): Readers => {
        const items = itemsOf(template, locale, scope.registry);
        return { read: createReader(items, template.source, locale), readLayout: createLayoutReader(items) };
      }),
    );
    caches.set(scope, cache);
  }
  return cache[syntax].get(source)(localeOption(options) ?? scope.settings.locale);
}

export function parseFunction(
  scope: Scope,
  syntax: Syntax,
  template: string,
  options: ParseOptions | undefined,
): (text: string) => Time {
  const zone = zoneOption(options) ?? scope.settings.zone ?? HOST;
  const { read, readLayout } = readersOf(scope, syntax, template, options);
  const { now, limit = Infinity } = options ?? {};
  return (input) => {
    const text = checkText(input, limit);
    return Time.fromMoment(readLayout?.(text, zone) ?? statedMoment(read(text), { now }, zone));
  };
}

export const createParser = (scope: Scope, template: string, options: ParserOptions | undefined): Parser =>
  Object.assign(parseFunction(scope, checkSyntax(options?.syntax), template, options), { template });

export function fieldsOfText(
  scope: Scope,
  text: string,
  template: string | undefined,
  options: ParserOptions | undefined,
): DateFields {
  const statement =
    template === undefined
      ? readFreeForm(text, options)
      : readersOf(scope, checkSyntax(options?.syntax), template, options).read(
          checkText(text, options?.limit ?? Infinity),
        );
  checkZoneName(statement, options, scope.settings.zone);
  return fixZoneName(statement).toFields();
}
