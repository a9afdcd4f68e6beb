import { DAY } from '../calendar/stamp.js';
import { matchAt, pattern } from './characters.js';
import { isUtcName, type Statement } from './statement.js';
import { findZoneName } from './zone-names/table.js';

/** `+9`, `-0330`, `GMT+09:00:15`, `+5.5`. */
export const OFFSET_PATTERN = String.raw`(?:gmt|utc?)?[+−-](?:\d{3,6}|\d\d?(?::\d\d(?::\d\d)?|[.,]\d\d?)?)(?![.,]?\d)`;
/** `JST`, `MET DST`, `E. Australia Standard Time`. */
export const ZONE_NAME_PATTERN = String.raw`(?:[a-z]{1,16}\.?\s+){1,3}(?:standard|daylight)\s+time\b|[a-z]{1,16}(?:\s+dst)?(?![a-z])`;
export const ZONE_ID_PATTERN = String.raw`[a-z][\w+-]{1,20}(?:/[\w+-]{1,30}){0,2}`;

/** Hours, minutes and seconds. */
function partsOfOffset(size: string): number[] {
  if (/[:.,]/.test(size)) return size.replace(',', '.').split(':').map(Number);
  const hourLength = 2 - (size.length % 2);
  return [size.slice(0, hourLength), ...(size.slice(hourLength).match(/../g) ?? [])].map(Number);
}

export function stateOffset(
  statement: Statement,
  written: string,
  parts: number[],
  position: number,
  isWest = /[−-]/.test(written),
): void {
  const [hours = 0, minutes = 0, seconds = 0] = parts;
  const size = Math.round(hours * 3600) + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || size >= DAY)
    statement.fail('NO_SUCH_DATE', `There is no offset ${written}`, position);
  const offset = isWest ? 0 - size : size;
  const { values } = statement;
  // Most spellings drop an offset's seconds, so one that has them refines one that has not.
  if (values.utcOffset !== undefined && Math.trunc(values.utcOffset / 60) === Math.trunc(offset / 60)) {
    if (seconds) values.utcOffset = offset;
  } else statement.state('utcOffset', offset, position);
  if (statement.zone === undefined) statement.stateZone(written, position);
}

export function stateZoneName(
  statement: Statement,
  written: string,
  position: number,
  name = findZoneName(written),
): void {
  statement.stateZone(written, position);
  statement.zoneName = name;
}

/** States text that `OFFSET_PATTERN` or `ZONE_NAME_PATTERN` has matched. */
export function stateZoneText(statement: Statement, written: string, position: number): void {
  const size = /[+−-](\d.*)/.exec(written)?.[1];
  if (size === undefined) stateZoneName(statement, written, position);
  else stateOffset(statement, written, partsOfOffset(size), position);
}

/** For a standard, where a name has one meaning whatever the reader's own zone calls itself. */
export function fixZoneName(statement: Statement): Statement {
  const { zone, values, isZoneId } = statement;
  const offset = zone === undefined || isZoneId ? undefined : findZoneName(zone).offset;
  if (offset !== undefined) values.utcOffset ??= offset;
  return statement;
}

/** A zone beside `Z` is the one to show the instant in; beside any other offset, it must agree. */
export function stateZoneId(statement: Statement, name: string, position: number): void {
  if (statement.zone !== undefined && isUtcName(statement.zone)) statement.shownIn = name;
  else statement.stateZone(name, position, true);
}

/** RFC 9557's brackets: a zone, and then tags. */
export const SUFFIXES = /* @__PURE__ */ pattern(
  String.raw`(?:\[!?(?<name>[\w/:+-]{1,99})])?(?<tags>(?:\[!?[a-z_][\w-]{0,30}=[a-z\d-]{1,60}]){0,8})`,
);

/** Gives where they end. The fields are ISO's whatever the calendar, and no other is honoured. */
export function stateSuffixes(statement: Statement, text: string, position: number): number {
  const { 0: all, groups: { name, tags = '' } = {} } = matchAt(SUFFIXES, text, position) as RegExpExecArray;
  const hasRivals = /u-ca=.*u-ca=/.test(tags);
  const critical = (hasRivals ? /\[!/ : /\[!(?!u-ca=(iso8601|gregory)])/i).exec(tags);
  const end = position + all.length;
  if (critical)
    statement.fail(
      'UNREADABLE_TEXT',
      'This tag is marked critical, and cannot be honoured',
      end - tags.length + critical.index,
    );
  if (name) stateZoneId(statement, name, position + 1);
  return end;
}
