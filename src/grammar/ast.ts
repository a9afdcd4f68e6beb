/** Which sigils are special: both, `%` alone, or `:` alone. */
export type Syntax = 'mixed' | 'strftime' | 'eztime';

/** Offsets into the template, `end` exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type NumberField =
  | 'year'
  | 'syear'
  | 'century'
  | 'quarter'
  | 'month'
  | 'day'
  | 'hour'
  | 'hour12'
  | 'minute'
  | 'second'
  | 'msec'
  | 'usec'
  | 'nsec'
  | 'wday'
  | 'yday'
  | 'cwday'
  | 'cweek'
  | 'cwyear'
  | 'scwyear'
  | 'sunday_week'
  | 'monday_week'
  | 'jd'
  | 'mjd'
  | 'ld'
  | 'epoch'
  | 'epoch_ms'
  | 'utc_offset';

export type WordField =
  | 'month_name'
  | 'month_abbr'
  | 'month_name_alone'
  | 'month_abbr_alone'
  | 'month_name_in_date'
  | 'month_abbr_in_date'
  | 'day_name'
  | 'day_abbr'
  | 'meridian'
  | 'zone'
  | 'zone_id'
  | 'iso8601'
  | 'rfc3339'
  | 'rfc2822'
  | 'httpdate'
  | 'asctime'
  | 'jisx0301'
  | 'to_s';

export type Pad = '0' | ' ';
export type LetterCase = 'upper' | 'lower';

export interface TextPart {
  type: 'text';
  text: string;
}

export interface NumberPart {
  type: 'number';
  field: NumberField;
  /** 1 for no padding. */
  width: number;
  pad: Pad;
  /** A minus sign comes on top of the width, as in `%Y`'s `-0088`. */
  signOutside: boolean;
}

export interface WordPart {
  type: 'word';
  field: WordField;
}

/** The suffix of the number directly before it, or else of the day. */
export interface OrdinalPart {
  type: 'ordinal';
}

/** The first digits of the fraction of a second. */
export interface FractionPart {
  type: 'fraction';
  digits: number;
}

export interface OffsetPart {
  type: 'offset';
  /** As in `%z`, `%:z`, `%::z` and `%:::z`. */
  colons: number;
  hourDigits: number;
  width: number;
  pad: Pad;
}

/** The value of a plugin's function. */
export interface CustomPart {
  type: 'custom';
  /** With its sigil: `:season` or `%q`. */
  name: string;
  short: boolean;
  width: number;
  /** `auto` is zeros for a number and spaces for text; `digits` is zeros, and refuses text. */
  pad: Pad | 'auto' | 'digits';
}

/** `%c`, `%x` or `%X`: the locale's own format, or `parts` where there is no locale. */
export interface LocalizedPart {
  type: 'localized';
  format: 'date' | 'time' | 'dateTime';
  parts: Part[];
}

/** What `parts` print, cut to its first letter, changed in case and padded, in that order. */
export interface StyledPart {
  type: 'styled';
  parts: Part[];
  initial: boolean;
  letterCase: LetterCase | 'kept';
  width: number;
  pad: Pad;
}

/** Something to print. It does not show which syntax was typed. */
export type Part =
  | TextPart
  | NumberPart
  | WordPart
  | OrdinalPart
  | FractionPart
  | OffsetPart
  | CustomPart
  | LocalizedPart
  | StyledPart;

/** A part and where it was typed. The parts of one composite, such as `%F`, share its span. */
export type TemplateNode = Part & { span: Span };

export interface Template {
  source: string;
  nodes: TemplateNode[];
}

/** Every part in printing order, each group before its members. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => ('parts' in part ? [part, ...allParts(part.parts)] : part));
}
