// Every zone's changes from 1970 to 2024, from the tz database.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { periodsOf, version, zoneNames } from '../tzdb.js';

const zonesByHistory = new Map();
for (const zone of zoneNames) {
  const periods = periodsOf(zone, 2025).map(({ since, offset, abbreviation, isDst }) => {
    return [Math.max(since, 0), offset, abbreviation, Number(isDst)];
  });
  const history = JSON.stringify(periods);
  zonesByHistory.set(history, [...(zonesByHistory.get(history) ?? []), zone]);
}

const histories = [...zonesByHistory].map(([history, zones]) => ({ zones, periods: JSON.parse(history) }));
writeFileSync(
  new URL('../../test/fixtures/transitions.json.gz', import.meta.url),
  gzipSync(JSON.stringify({ version, histories }), { level: 9 }),
);
