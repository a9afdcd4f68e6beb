// A closure for each item, so reading needs no `eval`. None goes back over text: time is linear.
import type { OffsetPart } from '../../grammar/ast.js';
import { describe } from '../../quoting.js';
import { matchAt, pattern, skipSpace } from '../../runtime/read/groups.js';
import { readStandardAt } from '../../runtime/read/standards.js';
import type { Statement } from '../../runtime/read/statement.js';
import {
  OFFSET_PATTERN,
  stateOffset,
  stateZoneText,
  ZONE_ID_PATTERN,
  ZONE_NAME_PATTERN,
} from '../../runtime/read/zone-text.js';
import type { Item, NumberItem } from './items.js';
import { fold } from './names.js';

/** Reads at a position past any space, and returns where it stopped. */
export type Step = (statement: Statement, text: string, position: number) => number;

const isDigit = (code: number) => code >= 48 && code <= 57;

function countDigits(text: string, position: number, limit: number): number {
  let count = 0;
  while (count < limit && position + count < text.length && isDigit(text.charCodeAt(position + count)))
    count++;
  return count;
}

/** As `fold` would make it. */
function foldedCodeAt(text: string, index: number): number {
  const code = index < text.length ? text.charCodeAt(index) : -1;
  if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
  return fold(String.fromCharCode(code)).charCodeAt(0);
}

/** Where folded text ends in `text`, or -1. A space in it stands for any number of spaces, or none. */
function matchText(expected: string, text: string, start: number): number {
  let position = start;
  for (let index = 0; index < expected.length; index++) {
    const code = expected.charCodeAt(index);
    if (code === 32) position = skipSpace(text, position);
    else if (foldedCodeAt(text, position++) !== code) return -1;
  }
  return position;
}

function textStep(literal: string): Step {
  const expected = fold(literal);
  return (statement, text, position) => {
    const end = matchText(expected, text, position);
    return end < 0 ? statement.failExpecting(describe(literal), position) : end;
  };
}

function numberStep(
  { slot, fixedWidth, maxDigits, isSigned, signOutside }: NumberItem,
  following: number,
): Step {
  return (statement, text, start) => {
    const hasSign = isSigned && (text[start] === '-' || text[start] === '+');
    const position = hasSign ? start + 1 : start;
    let limit = maxDigits;
    if (following && fixedWidth) limit = hasSign && !signOutside ? fixedWidth - 1 : fixedWidth;
    else if (following) {
      // It takes the digits that the fixed fields after it leave.
      const spare = countDigits(text, position, maxDigits + following) - following;
      if (spare > 0) limit = spare;
    }
    const end = position + countDigits(text, position, limit);
    if (end === position) statement.failExpecting(`a number for ${slot}`, start);
    let value = 0;
    for (let index = position; index < end; index++) value = value * 10 + (text.charCodeAt(index) - 48);
    if (slot === 'nsec' && value < 1e9) statement.stateFraction(value, 1, start);
    else statement.state(slot, text[start] === '-' ? 0 - value : value, start);
    return end;
  };
}

function fractionStep(limit: number): Step {
  return (statement, text, position) => {
    const end = position + countDigits(text, position, limit);
    if (end === position) statement.failExpecting('the fraction of a second', position);
    statement.stateDecimals(text.slice(position, end), position);
    return end;
  };
}

function nameStep({ slot, expected, names }: Item & { kind: 'name' }, next: Item | undefined): Step {
  const literal = next?.kind === 'text' ? fold(next.text) : '';
  const mayStart = (code: number) =>
    names.filter(({ text }) => !text.trim() || text.trim().charCodeAt(0) === code);
  const firstCodes = new Set(names.map(({ text }) => text.trim().charCodeAt(0)));
  const byFirstCode = new Map([...firstCodes].map((code) => [code, mayStart(code)]));
  const empty = mayStart(-1);
  return (statement, text, position) => {
    let found: { value: number; end: number } | undefined;
    for (const { text: name, value, isInformal } of byFirstCode.get(foldedCodeAt(text, position)) ?? empty) {
      const end = matchText(name, text, position);
      if (end < 0 || (isInformal && !name.endsWith('.') && /\p{L}/u.test(text[end] ?? ''))) continue;
      // The longest wins, unless it eats the start of the text that must come next.
      const fits = matchText(literal, text, skipSpace(text, end)) >= 0;
      if (fits || !found) found = { value, end };
      if (fits) break;
    }
    if (!found) return statement.failExpecting(expected, position);
    if (slot) statement.state(slot, found.value, position);
    return found.end;
  };
}

function zoneStep(name = ZONE_NAME_PATTERN): Step {
  const regex = pattern(`${OFFSET_PATTERN}|${name}`);
  return (statement, text, position) => {
    const match = matchAt(regex, text, position) ?? statement.failExpecting('a zone or an offset', position);
    if (match.groups?.id) statement.stateZone(match[0], position, true);
    else stateZoneText(statement, match[0], position);
    return position + match[0].length;
  };
}

/** A padded offset, or one with digits after it, can only be told apart by its own layout. */
function laidOutOffsetStep({ colons, width }: OffsetPart): Step {
  const rest = ['(\\d\\d)', ':(\\d\\d)', ':(\\d\\d):(\\d\\d)', '(?::(\\d\\d)(?::(\\d\\d))?)?'][colons];
  const hourDigits = Math.max(2, width - 1 - ([2, 3, 6, 0][colons] as number));
  const layout = pattern(`[+-](\\d{1,${hourDigits}})${rest}`);
  const anyZone = zoneStep();
  return (statement, text, position) => {
    const match = matchAt(layout, text, position);
    if (!match) return anyZone(statement, text, position);
    stateOffset(
      statement,
      match[0],
      match.slice(1).map((digits) => Number(digits ?? 0)),
      position,
    );
    return position + match[0].length;
  };
}

/** Padding before a number must leave it a digit. */
const ZEROS_BEFORE_NUMBER = /0*(?=[1-9]|-\d{4})|0*(?=0)|/y;
const ZEROS = /0*/y;

const skipStep =
  (regex: RegExp): Step =>
  (_statement, text, position) =>
    position + (matchAt(regex, text, position)?.[0].length ?? 0);

/** `following` is how many digits are printed directly after the item. */
export function stepFor(
  item: Exclude<Item, { kind: 'custom' }>,
  next: Item | undefined,
  following: number,
): Step {
  switch (item.kind) {
    case 'text':
      return textStep(item.text);
    case 'number':
      return numberStep(item, following);
    case 'fraction':
      return fractionStep(following ? item.digits : Infinity);
    case 'name':
      return nameStep(item, next);
    case 'offset':
      return following || item.part.width > 1 ? laidOutOffsetStep(item.part) : zoneStep();
    case 'zone':
      return zoneStep();
    case 'zone_id':
      return zoneStep(`(?<id>${ZONE_ID_PATTERN})`);
    case 'zeros':
      return skipStep(next?.kind === 'number' || next?.kind === 'standard' ? ZEROS_BEFORE_NUMBER : ZEROS);
    case 'standard':
      return (statement, text, position) => readStandardAt(item.standard, statement, text, position);
  }
}
