import type { LetterCase, NumberPart, Pad, Part } from '../../grammar/ast.js';
import type { Directive } from '../../grammar/scan.js';
import { fraction, number, offset, padded, styled } from './part-constructors.js';
import { customTokenOf, type Registry } from './registry.js';

interface Flags {
  /** `-`, which wins over a width. */
  unpadded: boolean;
  /** By the later of `0` and `_`. */
  pad: Pad | undefined;
  width: number | undefined;
}

function flagNumber(part: NumberPart, { unpadded, pad, width }: Flags): NumberPart {
  if (unpadded) return number(part.field);
  if (width) return number(part.field, width, pad ?? part.pad);
  return pad ? padded(part.field, pad) : part;
}

/** Applies a directive's flags and width, by Ruby's rules, to what its letter means. */
export function applyFlags(
  directive: Directive,
  parts: Part[],
  swap: LetterCase | undefined,
  registry: Registry,
): Part[] {
  const { flags, width, colons } = directive;
  const unpadded = flags.includes('-');
  const padFlag = flags.replace(/[^0_]/g, '').at(-1);
  const pad = padFlag === undefined ? undefined : padFlag === '0' ? '0' : ' ';
  const letterCase = (flags.includes('#') ? swap : undefined) ?? (flags.includes('^') ? 'upper' : undefined);
  const caseStyle = letterCase ? { letterCase } : {};

  const only = parts.length === 1 ? parts[0] : undefined;
  switch (only?.type) {
    case 'number':
      return [flagNumber(only, { unpadded, pad, width })];
    case 'fraction':
      return [fraction(width ?? only.digits)];
    case 'offset':
      return [
        offset(colons || only.colons, unpadded ? 1 : only.hourDigits, width ?? only.width, pad ?? only.pad),
      ];
    case 'custom': {
      const natural = pad ? customTokenOf(registry, only.name).width : undefined;
      const custom = {
        ...only,
        width: unpadded ? 1 : (width ?? natural ?? only.width),
        pad: pad ?? only.pad,
      };
      return styled([custom], caseStyle);
    }
    default:
      return styled(parts, { ...caseStyle, width: unpadded ? 0 : (width ?? 0), pad: pad ?? ' ' });
  }
}
