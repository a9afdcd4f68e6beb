// Prints the figures as Markdown. Arguments pick cases by name; PASSES sets the processes for each contender.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { CASES } from './cases.js';
import { coldStart, firstUseOfZone, growth, streaming } from './processes.js';
import { sizes } from './sizes.js';

const PASSES = Number(process.env.PASSES ?? 9);
const MEASURE = fileURLToPath(new URL('measure.js', import.meta.url));
const isPicked = (name) => process.argv.length === 2 || process.argv.includes(name);
const isPeer = (name) => !name.startsWith('eztime') && name !== 'by hand';

/** Each contender's best pass, since noise only ever adds time. */
function measure(caseName, { contenders, hostZone = 'UTC', differs }) {
  const best = new Map();
  const digests = new Set();
  for (let pass = 0; pass < PASSES; pass++) {
    for (const name of Object.keys(contenders)) {
      const flags = [
        '--expose-gc',
        ...(name.endsWith('no eval') ? ['--disallow-code-generation-from-strings'] : []),
      ];
      const env = { ...process.env, TZ: hostZone };
      const { ns, digest } = JSON.parse(
        execFileSync(process.execPath, [...flags, MEASURE, caseName, name], { env }),
      );
      if (digests.add(digest).size > 1 && !differs)
        throw new Error(`${caseName}: ${name} gives other output`);
      best.set(name, Math.min(ns, best.get(name) ?? Infinity));
    }
  }
  return best;
}

const figure = (value) =>
  value.toLocaleString('en', {
    maximumFractionDigits: value < 0.1 ? 3 : value < 10 ? 2 : value < 30 ? 1 : 0,
  });
const verdict = (isMet, target) => `${target}: ${isMet ? 'met' : '**missed**'}`;

function report({ title, floor, aim, atMost = {} }, times) {
  const ours = times.get('eztime');
  const fastestPeer = Math.min(...[...times].flatMap(([name, ns]) => (isPeer(name) ? ns : [])));
  console.log(`\n### ${title}\n\n| | ns a call | × eztime | target |\n|---|--:|--:|---|`);
  for (const [name, ns] of [...times].sort((a, b) => a[1] - b[1])) {
    const ratio = ns / ours;
    const targets = [
      atMost[name] && verdict(ratio <= atMost[name], `at most ${atMost[name]}`),
      floor && ns === fastestPeer && verdict(ratio >= floor, `floor ${floor}`),
      aim && ns === fastestPeer && verdict(ratio >= aim, `aim ${aim}`),
    ];
    console.log(`| ${name} | ${figure(ns)} | ${figure(ratio)} | ${targets.filter(Boolean).join('; ')} |`);
  }
}

function reportProcesses() {
  const [cold, zone, grown, stream] = [coldStart(), firstUseOfZone(), growth(), streaming()];
  const ms = (value) => `${figure(value)} ms`;
  const overBare = (time) => [
    `${ms(time)}, ${figure(time / cold.bare)} × bare`,
    verdict(time <= 1.5 * cold.bare, 'at most 1.5'),
  ];
  const rows = [
    ['Bare `node`', ms(cold.bare)],
    ['`import` and first format', ...overBare(cold.imported)],
    ['`require` and first format', ...overBare(cold.required)],
    ['`import` and first format, precompiled', ...overBare(cold.precompiled)],
    ['First named zone, which starts `Intl`', ms(zone.first)],
    ['Each further zone', ms(zone.next)],
    ['Learning 30 years of a zone', ms(zone.thirtyYears)],
    ['Compiling 10,000 characters, over 1,000', `${figure(grown.template)} ×`],
    ['Expanding 10,000 parts, over 1,000', `${figure(grown.expansion)} ×`],
    ['Parsing a million characters, over 100,000', `${figure(grown.text)} ×`],
    ['The same, free-form', `${figure(grown.freeForm)} ×`],
    ['Finding 10,000 dates in one line, over 1,000', `${figure(grown.search)} ×`],
    [
      'CLI, a million ISO lines',
      ms(stream.ours),
      stream.gnu && verdict(stream.ours <= stream.gnu, 'as fast as GNU'),
    ],
    ['GNU `date -f`, the same lines', stream.gnu ? ms(stream.gnu) : 'not found'],
    ['CLI peak memory, 100,000 lines', `${figure(stream.smallPeak)} MB`],
    ['CLI peak memory, a million lines', `${figure(stream.largePeak)} MB`],
  ];
  console.log('\n### Whole processes\n\n| | measured | target |\n|---|--:|---|');
  for (const [what, measured, target = ''] of rows) console.log(`| ${what} | ${measured} | ${target} |`);
}

const peers = new Set(
  Object.values(CASES).flatMap(({ contenders }) => Object.keys(contenders).filter(isPeer)),
);
for (const builtIn of ['Intl', 'Date.parse']) peers.delete(builtIn);
const versions = [...peers].map((name) => {
  const { version } = JSON.parse(
    readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url)),
  );
  return `${name} ${version}`;
});
console.log(
  `Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}.\n\nPeers: ${versions.join(', ')}.`,
);
for (const [name, spec] of Object.entries(CASES)) if (isPicked(name)) report(spec, measure(name, spec));
if (isPicked('processes')) reportProcesses();
if (isPicked('sizes')) {
  console.log('\n### Bundles\n\n| | bytes, minified and gzipped |\n|---|--:|');
  for (const [name, bytes] of await sizes()) console.log(`| ${name} | ${figure(bytes)} |`);
}
