/** The patterns of other libraries. Moment's are also Day.js's. */
export type DialectName = 'moment' | 'date-fns' | 'luxon';

/** Which sigils are special (both, `%` alone, or `:` alone), or else whose patterns these are. */
export type Syntax = 'mixed' | 'strftime' | 'eztime' | DialectName;

/** Offsets into the template, `end` exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type NumberField =
  | 'year'
  | 'syear'
  | 'era_year'
  | 'buddhist_year'
  | 'sbuddhist_year'
  | 'century'
  | 'quarter'
  | 'month'
  | 'day'
  | 'hour'
  | 'hour12'
  | 'hour11'
  | 'hour24'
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
  | 'week'
  | 'week_year'
  | 'sweek_year'
  | 'day_of_week'
  | 'days_into_week'
  | 'jd'
  | 'mjd'
  | 'ld'
  | 'epoch'
  | 'epoch_toward_zero'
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
  | 'month_narrow'
  | 'day_narrow'
  | 'day_letters'
  | 'meridian'
  | 'meridian_dotted'
  | 'meridian_or_noon'
  | 'meridian_or_noon_dotted'
  | 'meridian_or_noon_narrow'
  | 'part_of_day'
  | 'quarter_word'
  | 'year_plus'
  | 'zone'
  | 'zone_id'
  | 'iso8601'
  | 'rfc3339'
  | 'rfc2822'
  | 'httpdate'
  | 'asctime'
  | 'jisx0301'
  | 'to_s'
  | 'serial'
  | 'relative'
  | 'relative_short'
  | 'relative_day'
  | 'relative_rounded'
  | 'distance'
  | 'duration'
  | 'duration_short';

export type Pad = '0' | ' ';
export type LetterCase = 'upper' | 'lower' | 'capital';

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
  /** Minutes are left out where they are zero. */
  brief?: true;
  /** A zero offset is `Z`. */
  zulu?: true;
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

/** What `Intl.DateTimeFormat` prints with these options. With no locale, `parts` stand in, if there are any. */
export interface IntlPart {
  type: 'intl';
  options: Intl.DateTimeFormatOptions;
  /** UTC keeps its short name. */
  shortUtc?: true;
  parts: Part[];
}

/** The distance from the present, by a plugin's rule. */
export interface RelativePart {
  type: 'relative';
  options: {
    unit?: 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';
    round?: boolean;
    style?: 'long' | 'short' | 'narrow';
    numeric?: 'auto' | 'always';
  };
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
  | IntlPart
  | RelativePart
  | StyledPart;

/** A part and where it was typed. The parts of one composite, such as `%F`, share its span. */
export type TemplateNode = Part & { span: Span };

export interface Template {
  source: string;
  nodes: TemplateNode[];
}

/** As the compiler keeps it. A library has its own idea of a locale, of a duration, and of what it reads. */
export interface SourcedTemplate extends Template {
  library?: DialectName | undefined;
}

/** Every part in printing order, each group before its members. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => ('parts' in part ? [part, ...allParts(part.parts)] : part));
}
