// The one table of what a zone's name means.

import { clampInstant, DAY, instantOfWallClock, stampIn, type Zone } from '../../calendar/stamp.js';
import { labelsOf, zoneAbbreviation } from '../../zones/abbreviation.js';
import { fixedZone, UTC } from '../../zones/basic.js';
import { findZone } from '../../zones/find.js';
import { zoneName } from '../../zones/id.js';
import { winterOffset } from '../../zones/seasons.js';
import { ZONE_NAMES } from './ruby.generated.js';

/**
 * Names whose offset depends on the date; the rest mean what they do to Ruby. One that follows daylight saving is
 * bare, a standard time has `=`, and a summer time `+`.
 */
const BY_ZONE: Record<string, string> = {
  'America/New_York': 'ET,Eastern,US Eastern',
  'America/Chicago': 'CT,Central',
  'America/Denver': 'MT,Mountain',
  'America/Los_Angeles': 'PT,Pacific',
  'America/Anchorage': 'AKT,Alaska,Alaskan',
  'America/Halifax': 'Atlantic',
  'America/St_Johns': 'Newfoundland,=NST,+NDT',
  'America/Mexico_City': 'Mexico',
  'America/Nuuk': 'Greenland,West Greenland,=WGT,+WGST',
  'America/Scoresbysund': 'East Greenland,=EGT,+EGST',
  'America/Caracas': '=VET',
  'America/Asuncion': '=PYT',
  'America/Rio_Branco': '=ACT',
  'America/Sao_Paulo': 'E. South America',
  'America/Santiago': 'Pacific SA',
  'Atlantic/Azores': 'Azores',
  'Europe/London': 'UK',
  'Europe/Berlin': 'Central Europe,Central European,W. Europe,Romance',
  'Europe/Athens': 'Eastern European,E. Europe,FLE,GTB',
  'Europe/Lisbon': 'Western European',
  'Europe/Moscow': 'Moscow,Russian,=MSK,+MSD',
  'Europe/Samara': '=SAMT',
  'Europe/Istanbul': '=TRT',
  'Africa/Cairo': 'Egypt',
  'Asia/Jerusalem': 'Jerusalem,Israel',
  'Asia/Dubai': '=GST',
  'Asia/Dhaka': '=BDT',
  'Asia/Tehran': 'Iran',
  'Asia/Colombo': 'Sri Lanka',
  'Asia/Tbilisi': '=GET',
  'Asia/Almaty': '=ALMT',
  'Asia/Qyzylorda': '=QYZT',
  'Asia/Aqtobe': '=AQTT',
  'Asia/Bishkek': '=KGT',
  'Asia/Singapore': '=SGT',
  'Asia/Kuala_Lumpur': '=MYT',
  'Asia/Yekaterinburg': 'Ekaterinburg,=YEKT,+YEKST',
  'Asia/Omsk': '=OMST,+OMSST',
  'Asia/Novosibirsk': 'N. Central Asia,=NOVT,+NOVST',
  'Asia/Krasnoyarsk': 'North Asia,=KRAT,+KRAST',
  'Asia/Irkutsk': 'North Asia East,=IRKT,+IRKST',
  'Asia/Yakutsk': 'Yakutsk,=YAKT,+YAKST',
  'Asia/Vladivostok': 'Vladivostok,=VLAT,+VLAST',
  'Asia/Sakhalin': '=SAKT',
  'Asia/Magadan': '=MAGT,+MAGST',
  'Asia/Kamchatka': '=PETT,+PETST',
  'Asia/Anadyr': '=ANAT,+ANAST',
  'Australia/Sydney': 'AET,AUS Eastern,Australian Eastern',
  'Australia/Adelaide': 'Cen. Australia,Australian Central',
  'Australia/Hobart': 'Tasmania',
  'Pacific/Auckland': 'New Zealand,NZT',
  'Pacific/Fiji': 'Fiji',
  'Pacific/Norfolk': '=NFT',
  'Pacific/Fakaofo': '=TKT',
  'Pacific/Kiritimati': '=LINT',
  'Pacific/Marquesas': '=MART',
};

export const namedZones = (): string[] => Object.keys(BY_ZONE);

/** What some zones are called at home, though not in the tz database: the name, its hours east, and the zones. */
const LOCAL_USES: [string, number, RegExp][] = [
  ['ast', 3, /^Asia.(Riyadh|Aden|Baghdad|Bahrain|Kuwait|Qatar)$/],
  ['bst', 6, /^Asia.(Dhaka|Dacca)$/],
  ['gst', 10, /^Pacific.(Guam|Saipan)$/],
  ['gst', -2, /^Atlantic.South_Georgia$/],
];

type Season = 'any' | 'standard' | 'summer';

const ENDINGS: [string, Season][] = [
  [' dst', 'summer'],
  ['', 'any'],
  [' time', 'any'],
  [' standard time', 'standard'],
  [' daylight time', 'summer'],
  [' summer time', 'summer'],
];

/** A row of the table. It travels with a statement, so that a reader of no names carries no table. */
export class ZoneName {
  /** Ruby's meaning, which the standards keep to. */
  offset: number | undefined;
  /** A name of UTC itself, which an offset may follow directly. */
  isUtc: true | undefined;
  /** The last zone that was found never to have gone by it. */
  stranger: string | undefined;

  constructor(
    /** In lower case, if it is the table's. */
    readonly name: string,
    /** What it means at a wall clock. Undefined for a name that only its own zone could know. */
    public usual?: (wall: number, home: Zone) => Zone,
  ) {}

  /** What it means at a wall clock, to a reader in the zone `home`. CST is China's in Shanghai alone. */
  zoneAt(wall: number, home: Zone): Zone | undefined {
    return ownZone(this, wall, home) ?? this.usual?.(wall, home);
  }
}

/** The offset of a zone's standard or summer time around a date, whichever of them is in force. */
export function zoneInSeason(id: string, season: Season, wall: number): Zone {
  const zone = findZone(id);
  if (season === 'any') return zone;
  // Before zones, a clock kept its town's own time, which no such name means.
  const epoch = instantOfWallClock(zone, Math.max(wall, 0));
  const winter = winterOffset(zone, epoch);
  const now = zone.offsetAt(clampInstant(epoch));
  return fixedZone(season === 'standard' ? winter : now > winter ? now : winter + 3600);
}

function createTable(): Map<string, ZoneName> {
  const table = new Map<string, ZoneName>();
  const row = (name: string) =>
    table.get(name) ?? (table.set(name, new ZoneName(name)).get(name) as ZoneName);
  const fix = (name: string, offset: number, zone = fixedZone(offset)) =>
    Object.assign(row(name), { offset, usual: () => zone });
  for (const [offset, names] of ZONE_NAMES) {
    for (const name of names.split(',')) {
      // A place takes any ending, and an abbreviation only `DST`.
      const isPlace = name.length > 3 && !/^.{0,4}t$/.test(name);
      for (const [ending, season] of ENDINGS.slice(0, isPlace ? undefined : 2))
        fix(name + ending, season === 'summer' ? offset + 3600 : offset);
    }
  }
  for (const name of ['gmt', 'ut', 'utc', 'coordinated universal time', 'greenwich mean time'])
    fix(name, 0).isUtc = true;
  for (const name of ['utc', 'z']) fix(name, 0, UTC);
  for (const [id, names] of Object.entries(BY_ZONE)) {
    for (const name of names.toLowerCase().split(',')) {
      const own: [string, Season] = ['', name.startsWith('=') ? 'standard' : 'summer'];
      for (const [ending, season] of /^[=+]/.test(name) ? [own] : ENDINGS)
        row(name.replace(/^[=+]/, '') + ending).usual = (wall) => zoneInSeason(id, season, wall);
    }
  }
  return table;
}

let table: Map<string, ZoneName> | undefined;

/** By names in lower case. */
export function zoneNames(): ReadonlyMap<string, ZoneName> {
  table ??= createTable();
  return table;
}

/** Ruby lets any name have an ending. */
export function findZoneName(written: string): ZoneName {
  const name = written.toLowerCase().replace(/\s+/g, ' ');
  return (
    zoneNames().get(name) ??
    zoneNames().get(name.replace(' standard time', '').replace('daylight time', 'dst')) ??
    new ZoneName(name)
  );
}

/** The day itself, and then some of which one lands in the other season. */
const DAYS_AWAY = [0, -182, 182, -91, 91];

/** The reader's own zone, if it goes by the name then; or the offset at which it does so in the other season. */
function ownZone(row: ZoneName, wall: number, home: Zone): Zone | undefined {
  const { name } = row;
  const id =
    home === UTC || name.length > 5 || name === 'utc' || name === 'z'
      ? undefined
      : zoneName({ zone: home.id });
  if (!id || id === row.stranger) return undefined;
  const local = LOCAL_USES.find((use) => use[0] === name && use[2].test(id));
  if (local) return fixedZone(local[1] * 3600);
  const labels = labelsOf(id).filter(
    ({ abbreviation }) => abbreviation.length === name.length && abbreviation.toLowerCase() === name,
  );
  if (labels.length === 0) row.stranger = id;
  for (const days of DAYS_AWAY) {
    for (const { offset, abbreviation } of labels) {
      const t = stampIn(home, clampInstant(wall - offset + days * DAY), 0);
      const isOnlyName = labelsOf(id).every(
        (other) => other.offset !== offset || other.abbreviation === abbreviation,
      );
      // Held at one offset, since the name says which of two like wall clocks is meant.
      if (t.offset === offset && (isOnlyName || zoneAbbreviation(t) === abbreviation))
        return days ? fixedZone(offset) : { id: home.id, offsetAt: () => offset };
    }
  }
  return undefined;
}
