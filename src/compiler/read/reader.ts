import type { Locale } from '../../runtime/locales/locale.js';
import { tokenFailed, tokenThrew } from '../../runtime/print/custom-token.js';
import type { CustomToken, TokenParser } from '../../runtime/print/plugin.js';
import { matchAt, skipSpace } from '../../runtime/read/groups.js';
import { normalize } from '../../runtime/read/normalize.js';
import { Statement } from '../../runtime/read/statement.js';
import type { DateFields } from '../../runtime/values/stated-fields.js';
import type { Item } from './items.js';
import { inLatinDigits } from './names.js';
import { digitsAfter } from './packing.js';
import { type Step, stepFor } from './steps.js';

/** Plugin tokens state their fields last, so that they can build on the built-in ones. */
type Deferred = (() => void)[];
type ReaderStep = (...args: [...Parameters<Step>, deferred: Deferred]) => number;

function fieldsOfToken({ name, parse }: CustomToken, written: string, stated: DateFields): DateFields {
  let fields: DateFields | undefined;
  try {
    fields = parse?.fields(written, stated);
  } catch (error) {
    throw tokenThrew(name, error);
  }
  if (typeof fields !== 'object' || !fields)
    throw tokenFailed(name, 'has a parse.fields that gave no object');
  return fields;
}

function customStep(token: CustomToken): ReaderStep {
  const { source, flags } = (token.parse as TokenParser).pattern;
  const regex = new RegExp(source, `${flags.replace(/[giy]/g, '')}iy`);
  return (statement, text, position, deferred) => {
    const [written] = matchAt(regex, text, position) ?? statement.failExpecting(token.name, position);
    deferred.push(() => statement.stateFields(fieldsOfToken(token, written, statement.toFields()), position));
    return position + written.length;
  };
}

/** Reads any text that fits the items, and explains any that does not. */
export function createReader(items: Item[], template: string, locale: Locale): (text: string) => Statement {
  const following = digitsAfter(items, template);
  const steps = items.map((item, index): ReaderStep => {
    return item.kind === 'custom'
      ? customStep(item.token)
      : stepFor(item, items[index + 1], following[index] ?? 0);
  });
  return (input) => {
    const text = inLatinDigits(locale, input);
    const statement = new Statement(text);
    statement.checksWeekday = true;
    const deferred: Deferred = [];
    let position = skipSpace(text, 0);
    for (const step of steps) position = skipSpace(text, step(statement, text, position, deferred));
    if (position < text.length) statement.failExpecting('the end of the text', position);
    normalize(statement);
    for (const state of deferred) state();
    return statement;
  };
}
