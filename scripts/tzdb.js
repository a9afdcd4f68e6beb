// Reads the system's tz database through zdump (Debian: tzdata and libc-bin).
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const source = readFileSync('/usr/share/zoneinfo/tzdata.zi', 'utf8');

export const version = /^# version (\S+)/.exec(source)[1];

/** Every zone and link. */
export const zoneNames = [...source.matchAll(/^(?:Z (\S+)|L \S+ (\S+))/gm)]
  .map(([, zone, link]) => zone ?? link)
  .filter((name) => name !== 'Factory')
  .sort();

function secondsOf(clock) {
  const [hours, minutes = 0, seconds = 0] = clock.match(/\d\d/g).map(Number);
  return (clock.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) || 0;
}

/** The zone's state when 1970 began, and after each change up to `endYear`. Numeric abbreviations are ''. */
export function periodsOf(zone, endYear) {
  const dump = execFileSync('zdump', ['-i', '-c', `1970,${endYear}`, zone], { encoding: 'utf8' });
  return dump
    .split('\n')
    .filter((line) => line.includes('\t'))
    .map((line) => {
      const [date, clock, offsetText, name = '', dst] = line.split('\t');
      const offset = secondsOf(offsetText);
      const since = date === '-' ? -Infinity : Date.parse(date) / 1000 + secondsOf(clock) - offset;
      // "-00" marks a place where nobody lived yet.
      return {
        since,
        offset,
        abbreviation: offsetText === '-00' ? '-00' : name.replaceAll('"', ''),
        isDst: dst === '1',
      };
    });
}
