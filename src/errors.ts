import { excerpt, mustBe } from './quoting.js';

export type TemplateErrorCode =
  | 'INVALID_TEMPLATE'
  | 'INVALID_SYNTAX'
  | 'TEMPLATE_TOO_LONG'
  | 'WIDTH_TOO_LARGE'
  | 'UNKNOWN_TOKEN'
  | 'INVALID_PREFIX'
  | 'MISPLACED_TOKEN'
  | 'INVALID_DEFINITION'
  | 'TOKEN_CYCLE'
  | 'EXPANSION_TOO_LARGE'
  | 'TOKEN_FAILED'
  | 'NO_EQUIVALENT'
  | 'UNREADABLE_TEMPLATE';

export type DateErrorCode =
  | 'INVALID_VALUE'
  | 'INVALID_ARGUMENT'
  | 'INVALID_ZONE'
  | 'INVALID_LOCALE'
  | 'OUT_OF_RANGE'
  | 'UNREADABLE_TEXT'
  | 'NO_SUCH_DATE'
  | 'AMBIGUOUS_DATE'
  | 'TEXT_TOO_LONG';

/** The base of every error that this package throws. Messages may be reworded; codes stay. */
export class EZTimeError<Code extends string = TemplateErrorCode | DateErrorCode> extends Error {
  override name = 'EZTimeError';
  declare readonly code: Code;

  constructor(code: Code, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** A place in a template. */
export interface Place {
  template: string;
  offset: number;
}

/** A fault in a template or in a token's definition. One with no place points at the start. */
export class TemplateError extends EZTimeError<TemplateErrorCode> {
  override name = 'TemplateError';
  /** From 0, in UTF-16 code units. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;

  constructor(code: TemplateErrorCode, reason: string, place?: Place, options?: { cause?: unknown }) {
    super(code, place ? `${reason}\n${excerpt(place.template, place.offset)}` : reason, options);
    const before = place?.template.slice(0, place.offset) ?? '';
    this.offset = before.length;
    this.line = before.split('\n').length;
    this.column = before.length - before.lastIndexOf('\n');
  }
}

/** A fault in a value, date text, zone or locale. */
export class DateError extends EZTimeError<DateErrorCode> {
  override name = 'DateError';
  /** For date text: where the fault lies, from 0. */
  declare offset?: number;
  /** For examples that are ambiguous: the templates that fit them. */
  declare candidates?: string[];
}

export const invalidArgument = (name: string, expected: string, value: unknown): DateError =>
  new DateError('INVALID_ARGUMENT', mustBe(name, expected, value));
