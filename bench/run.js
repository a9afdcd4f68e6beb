// Prints the figures as Markdown. Arguments pick cases by name; PASSES sets the processes for each contender.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { CASES } from './cases.js';
import { CELLS, coldStart, csvColumn, firstInstants, growth, streaming } from './processes.js';
import { APPS, PEER_APPS, sizes } from './sizes.js';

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

/** A row for each figure that has a target, to end the report with. */
const summary = [];

function report({ title, floor, aim, atMost = {} }, times) {
  const [ours] = times.values();
  const fastestPeer = Math.min(...[...times].flatMap(([name, ns]) => (isPeer(name) ? ns : [])));
  console.log(`\n### ${title}\n\n| | ns a call | × eztime | target |\n|---|--:|--:|---|`);
  for (const [name, ns] of [...times].sort((a, b) => a[1] - b[1])) {
    const ratio = ns / ours;
    const targets = [
      atMost[name] && verdict(ratio <= atMost[name], `at most ${atMost[name]}`),
      floor && ns === fastestPeer && verdict(ratio >= floor, `floor ${figure(floor)}`),
      aim && ns === fastestPeer && verdict(ratio >= aim, `aim ${figure(aim)}`),
    ]
      .filter(Boolean)
      .join('; ');
    console.log(`| ${name} | ${figure(ns)} | ${figure(ratio)} | ${targets} |`);
    if (targets) summary.push([title, figure(ours), `${name}: ${figure(ns)}`, figure(ratio), targets]);
  }
}

const ms = (value) => `${figure(value)} ms`;

/** `floor` and `aim` are the most times as long as the other's that ours may take, and means to. */
const against = (what, ours, other, theirs, floor, aim) => [
  what,
  ms(ours),
  `${other}: ${ms(theirs)}`,
  figure(ours / theirs),
  [
    floor && verdict(ours <= floor * theirs, `at most ${floor}`),
    aim && verdict(ours <= aim * theirs, `aim ${aim}`),
  ]
    .filter(Boolean)
    .join('; '),
];

const peaks = (what, { smallPeak, largePeak }) => [
  `${what}: peak memory`,
  `${figure(largePeak)} MB`,
  `for 100,000: ${figure(smallPeak)} MB`,
  figure(largePeak / smallPeak),
];

const GROWTHS = {
  template: 'Compiling a template of 10,000 characters',
  expansion: 'Expanding 10,000 parts',
  text: 'Reading a million characters by a template',
  freeForm: 'The same, free-form',
  search: 'Finding 10,000 dates in one line',
  examples: 'Inferring from 10,000 examples',
  list: 'Compiling and trying a list of 250 templates',
};

/** The rows of each part that needs whole processes. */
const PROCESSES = {
  start() {
    const { bare, imported, required, precompiled, luxon } = coldStart();
    return [
      against('`import` and one `format`', imported, 'Luxon', luxon, 1.3),
      against('`require` and one `format`', required, 'Luxon', luxon),
      against('The same, precompiled', precompiled, 'Luxon', luxon),
      against('Bare `node`', bare, 'Luxon', luxon),
    ];
  },
  zones: () =>
    [
      [1000, 1],
      [10_000, 40],
    ].map(([count, zones]) => {
      const { ours, intl } = firstInstants(count, zones);
      return against(
        `The first ${figure(count)} instants in ${zones > 1 ? `${zones} zones` : 'a zone'}`,
        ours,
        '`Intl`',
        intl,
        2,
        1,
      );
    }),
  lines() {
    const result = streaming();
    return [
      against('A million lines of `toISOString` text', result.ours, 'GNU `date`', result.gnu ?? NaN, 1),
      peaks('The same', result),
    ];
  },
  csv: () =>
    Object.entries(CELLS).flatMap(([name, cellOf]) => {
      const result = csvColumn(cellOf);
      return [
        against(`A million CSV rows of ${name}`, result.ours, 'csv-parse alone', result.library, 2),
        peaks('The same', result),
      ];
    }),
  growth: () =>
    Object.entries(growth()).map(([name, ratio]) => [GROWTHS[name], '', 'a tenth of that', figure(ratio)]),
};

function reportProcesses(names) {
  console.log('\n### Whole processes\n\n| | eztime | against | ratio | target |\n|---|--:|---|--:|---|');
  for (const [what, ours, other, ratio, target] of names.flatMap((name) => PROCESSES[name]())) {
    console.log(`| ${what} | ${ours} | ${other} | ${ratio} | ${target ?? ''} |`);
    if (target) summary.push([what, ours, other, ratio, target]);
  }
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
const processes = Object.keys(PROCESSES).filter((name) => isPicked(name) || isPicked('processes'));
if (processes.length) reportProcesses(processes);
if (isPicked('sizes')) {
  console.log('\n### Bundles\n\n| | bytes, minified and gzipped |\n|---|--:|');
  for (const [name, bytes] of await sizes({ ...APPS, ...PEER_APPS }))
    console.log(`| ${name} | ${figure(bytes)} |`);
}
if (summary.length) {
  console.log(
    '\n### Targets\n\n| | eztime, in ns unless it says | against | ratio | target |\n|---|--:|---|--:|---|',
  );
  for (const row of summary) console.log(`| ${row.join(' | ')} |`);
}
