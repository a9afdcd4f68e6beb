// The names of zones, and the offset that each had on a date.

import { AT_FIXED_OFFSET, clampInstant, instantOfWallClock, type Zone } from '../../calendar/stamp.js';
import { fixedZone, UTC } from '../../zones/basic.js';
import { findZone } from '../../zones/find.js';
import { winterOffset } from '../../zones/seasons.js';
import type { NamedZone } from '../statement.js';
import { ZONE_NAMES } from '../zone-names.generated.js';
import { offsetOfName } from '../zone-text.js';
import { type Meaning, type Word, wordsMeaning } from './words.js';

/** In a row, a name that follows daylight saving is bare, a standard time has `=`, and a summer time `+`. */
const NAMES_BY_ZONE: Record<string, string> = {
  'America/New_York': 'ET,Eastern,US Eastern,=EST,+EDT',
  'America/Chicago': 'CT,Central,=CST,+CDT',
  'America/Denver': 'MT,Mountain',
  'America/Los_Angeles': 'PT,Pacific,=PST',
  'America/Anchorage': 'AKT,Alaska,Alaskan',
  'America/Halifax': 'Atlantic,=AST',
  'America/St_Johns': 'Newfoundland,=NST,+NDT',
  'America/Mexico_City': 'Mexico',
  'America/Nuuk': 'Greenland,West Greenland,=WGT,+WGST',
  'America/Scoresbysund': 'East Greenland,=EGT,+EGST',
  'America/Caracas': '=VET',
  'America/Asuncion': '=PYT',
  'America/Rio_Branco': '=ACT',
  'America/Sao_Paulo': 'E. South America',
  'America/Santiago': 'Pacific SA',
  'America/Havana': '=CST,+CDT',
  'Atlantic/Azores': 'Azores',
  'Europe/London': 'UK,+BST',
  'Europe/Berlin': 'Central Europe,Central European,W. Europe,Romance',
  'Europe/Athens': 'Eastern European,E. Europe,FLE,GTB',
  'Europe/Lisbon': 'Western European',
  'Europe/Moscow': 'Moscow,Russian,=MSK,+MSD',
  'Europe/Samara': '=SAMT',
  'Europe/Istanbul': '=TRT',
  'Africa/Cairo': 'Egypt',
  'Asia/Kolkata': '=IST',
  'Asia/Jerusalem': 'Jerusalem,Israel,=IST',
  'Europe/Dublin': '+IST',
  'Asia/Dubai': '=GST',
  'Pacific/Guam': '=GST',
  'Atlantic/South_Georgia': '=GST',
  'Asia/Riyadh': '=AST',
  'Asia/Dhaka': '=BST,=BDT',
  'Asia/Shanghai': '=CST',
  'Asia/Manila': '=PST',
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

/** These have never meant another offset, so they need no rules, which are slow to learn. */
const STEADY = /^([CEP][SD]T|AST|BST|IST)$/;

export type Season = 'any' | 'standard' | 'summer';

/** One meaning of a name. */
export interface Use {
  zone: string;
  season: Season;
}

/** The offset of a zone's standard or summer time around a date, whichever of them is in force. */
export function zoneOfUse({ zone: name, season }: Use, wall: number): Zone {
  const zone = findZone(name);
  if (season === 'any') return zone;
  // Before zones, a clock kept its town's own time, which no such name means.
  const epoch = instantOfWallClock(zone, Math.max(wall, 0));
  const winter = winterOffset(zone, epoch);
  const now = zone.offsetAt(clampInstant(epoch));
  return fixedZone(season === 'standard' ? winter : now > winter ? now : winter + 3600);
}

/** Of several uses, the reader's own counts, and otherwise the first. */
function byUses(uses: Use[], usual: Zone | undefined): NamedZone {
  const ownUse = (wall: number, home: Zone) => {
    const offset = home.offsetAt(clampInstant(wall));
    return uses.slice(1).find((use) => zoneOfUse(use, wall).offsetAt(wall) === offset);
  };
  return (wall, home) => {
    const own =
      uses.length > 1 && home !== UTC && home.id !== AT_FIXED_OFFSET ? ownUse(wall, home) : undefined;
    return own ? zoneOfUse(own, wall) : (usual ?? zoneOfUse(uses[0] as Use, wall));
  };
}

const always =
  (zone: Zone): NamedZone =>
  () =>
    zone;

/** The names that an offset may follow directly. */
export const GREENWICH: NamedZone = /* @__PURE__ */ always(/* @__PURE__ */ fixedZone(0));

const ENDINGS: [string, Season][] = [
  ['', 'any'],
  [' Time', 'any'],
  [' Standard Time', 'standard'],
  [' Daylight Time', 'summer'],
  [' Summer Time', 'summer'],
  [' DST', 'summer'],
];

function usesByName(): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  const add = (name: string, use: Use) => uses.set(name, [...(uses.get(name) ?? []), use]);
  for (const [zone, names] of Object.entries(NAMES_BY_ZONE)) {
    for (const name of names.split(',')) {
      if (/^[=+]/.test(name))
        add(name.slice(1), { zone, season: name.startsWith('=') ? 'standard' : 'summer' });
      else for (const [ending, season] of ENDINGS) add(name + ending, { zone, season });
    }
  }
  return uses;
}

/** Ruby's names, where the table has no better. */
function rubyWords(): Word[] {
  return ZONE_NAMES.flatMap(([offset, names]) => {
    const [standard, summer] = [offset, offset + 3600].map((size) => ({ zone: always(fixedZone(size)) }));
    return names.split(',').flatMap((name) => {
      // A place takes any ending, and an abbreviation only `DST`.
      const isPlace = name.length > 3 && !name.endsWith('t');
      const endings = isPlace ? ENDINGS : ENDINGS.filter(([ending]) => !ending.endsWith('Time'));
      return endings.map(
        ([ending, season]): Word => [
          name + ending,
          (season === 'summer' ? summer : standard) as Partial<Meaning>,
        ],
      );
    });
  });
}

export function zoneWords(): Word[] {
  const tabled = [...usesByName()].map(([name, uses]): Word => {
    const usual = STEADY.test(name) ? fixedZone(offsetOfName(name) as number) : undefined;
    return [name, { zone: byUses(uses, usual) }];
  });
  const greenwich = wordsMeaning('gmt,utc,ut,Coordinated Universal Time,Greenwich Mean Time', {
    zone: GREENWICH,
  });
  return [...greenwich, ...tabled, ...rubyWords()];
}
