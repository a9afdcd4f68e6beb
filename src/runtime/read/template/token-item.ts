// A plugin's token, read by the pattern that it gives.

import { tokenFailed, tokenThrew } from '../../print/custom-token.js';
import type { CustomToken } from '../../print/plugin.js';
import type { DateFields } from '../../values/stated-fields.js';
import { matchAt } from '../characters.js';
import { fieldsOf, stateFields } from '../fields.js';
import { faultyItem, type Item } from './item.js';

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

export function tokenItem(token: CustomToken): Item {
  if (!token.parse) return faultyItem(`${token.name} defines no parse`);
  const { source, flags } = token.parse.pattern;
  const regex = new RegExp(source, `${flags.replace(/[giy]/g, '')}iy`);
  return {
    expected: token.name,
    leadingDigits: token.width ? Infinity : 0,
    step: () => (statement, text, position) => {
      const written = matchAt(regex, text, position)?.[0];
      if (written === undefined) return -1;
      // It states its fields last, so that it can build on the built-in ones.
      statement.deferred ??= [];
      statement.deferred.push(() =>
        stateFields(statement, fieldsOfToken(token, written, fieldsOf(statement)), position),
      );
      return position + written.length;
    },
  };
}
