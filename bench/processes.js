// What only a whole process can show: cold starts, a zone's first use, and streaming through the CLI.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { precompile } from 'eztime/precompile';
import { nextInstant } from './inputs.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
// Nothing else of the environment, since variables such as NODE_EXTRA_CA_CERTS slow every start of Node.
const SETTINGS = { cwd: ROOT, env: { PATH: process.env.PATH, TZ: 'UTC' }, encoding: 'utf8', maxBuffer: 1e9 };

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of each command's time in milliseconds. They take turns, so that noise falls on all alike. */
function race(commands, rounds) {
  const times = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [command, ...args]] of commands.entries()) {
      const start = performance.now();
      execFileSync(command, args, { ...SETTINGS, stdio: 'ignore' });
      times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

const script = (source) => [process.execPath, '--input-type=module', '--eval', source];

export function coldStart() {
  const [bare, imported, required, precompiled, luxon] = race(
    [
      script('new Date().toISOString()'),
      script("import { format } from 'eztime'; format('%F %T', new Date())"),
      [process.execPath, '--eval', "require('eztime').format('%F %T', new Date())"],
      script(`${precompile({ stamp: '%F %T' }).code} stamp(new Date())`),
      script("import { DateTime } from 'luxon'; DateTime.now().toFormat('yyyy-MM-dd HH:mm:ss')"),
    ],
    41,
  );
  return { bare, imported, required, precompiled, luxon };
}

const ZONED_PRINTERS = {
  ours: "import { compile } from 'eztime'; const stamp = compile('%F %T'); const printerIn = (timeZone) => stamp.with({ timeZone });",
  intl: "const printerIn = (timeZone) => new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' }).format;",
};

/** Milliseconds for the first instants in zones that are new to a process, whose `Intl` has been started. */
export function firstInstants(count, zoneCount) {
  const commands = Object.values(ZONED_PRINTERS).map((setUp) =>
    script(`${setUp} import { nextInstant } from './bench/inputs.js';
      const zones = ['America/New_York', ...Intl.supportedValuesOf('timeZone').filter((_, index) => index % 10 === 9)].slice(0, ${zoneCount});
      const dates = Array.from({ length: ${count} }, () => new Date(nextInstant()));
      printerIn('Asia/Tokyo')(0);
      const start = performance.now();
      const printers = zones.map(printerIn);
      dates.forEach((date, index) => printers[index % zones.length](date));
      console.log(performance.now() - start);`),
  );
  const rounds = Array.from({ length: 41 }, () =>
    commands.map(([command, ...args]) => Number(execFileSync(command, args, SETTINGS))),
  );
  const [ours, intl] = [0, 1].map((index) => median(rounds.map((times) => times[index])));
  return { ours, intl };
}

/** How many times as long ten times the input takes, up to the limits: 10 is linear. */
export function growth() {
  const [command, ...args] =
    script(`import { createEZTime, findTimes, inferTemplate, parse, Time } from 'eztime';
    const best = (action) => Math.min(...Array.from({ length: 9 }, () => {
      const start = performance.now();
      action();
      return performance.now() - start;
    }));
    const texts = Object.fromEntries([1e5, 1e6].map((n) => [n, '20'.padEnd(n) + 'Dec']));
    const ratio = (size, action) => best(() => action(size)) / best(() => action(size / 10));
    console.log(JSON.stringify([
      ratio(1000, (n) => createEZTime().format(':day of %B'.repeat(n), 0)),
      ratio(100, (n) => createEZTime({ tokens: { a: '%d'.repeat(100) } }).format(':a'.repeat(n), 0)),
      ratio(1e6, (n) => parse(texts[n], '%d %b')),
      ratio(1e6, (n) => Time.parse(texts[n], { limit: n + 3 })),
      ratio(1e4, (n) => findTimes('v1.2.3 may 10.0.0.1 on 2003-12-20 17:45, '.repeat(n))),
      ratio(1e4, (n) => inferTemplate(Array.from({ length: n }, (_, i) => new Date(i * 1e8).toUTCString()))),
      ratio(250, (n) => { const ez = createEZTime(); ez.parse('x0 1', Array.from({ length: n }, (_, i) => 'x' + (n - 1 - i) + ' %d')); }),
    ]));`);
  const [template, expansion, text, freeForm, search, examples, list] = JSON.parse(
    execFileSync(command, args, SETTINGS),
  );
  return { template, expansion, text, freeForm, search, examples, list };
}

/** Gives `measure` the path of a file of 100,000 lines, and of one of a million. */
function withFiles(header, lineOf, measure) {
  const folder = mkdtempSync(join(tmpdir(), 'eztime-bench-'));
  try {
    const files = [1e5, 1e6].map((count) => {
      const file = join(folder, `${count}.txt`);
      writeFileSync(
        file,
        header +
          Array.from({ length: count }, (_, index) => `${lineOf(new Date(nextInstant()), index)}\n`).join(''),
      );
      return file;
    });
    return measure(...files);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** In MB. Not resourceUsage(), whose peak a process inherits from its parent. */
function peakOf(args) {
  const reporter = `import { readFileSync } from 'node:fs';
    process.on('exit', () => console.error(/VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status'))[1]));`;
  const flags = ['--import', `data:text/javascript,${encodeURIComponent(reporter)}`];
  const peak = () =>
    spawnSync(process.execPath, [...flags, ...args], SETTINGS)
      .stderr.trim()
      .split('\n')
      .at(-1);
  return median([peak(), peak(), peak()].map(Number)) / 1024;
}

export const streaming = () =>
  withFiles(
    '',
    (date) => date.toISOString(),
    (small, large) => {
      const cli = (file) => ['dist/cli.js', '%F %T', '--file', file];
      const commands = [
        [process.execPath, ...cli(large)],
        ['date', '-f', large, '+%F %T'],
      ];
      const [ourText, theirText] = commands.map(
        ([command, ...args]) => spawnSync(command, args, SETTINGS).stdout,
      );
      // Only GNU's date has -f in this sense.
      const [ours, gnu] = race(ourText === theirText ? commands : commands.slice(0, 1), 5);
      return { ours, gnu, smallPeak: peakOf(cli(small)), largePeak: peakOf(cli(large)) };
    },
  );

export const CELLS = {
  '`toISOString` text': (date) => date.toISOString(),
  '`25/04/2021`': (date) => date.toISOString().slice(0, 10).split('-').reverse().join('/'),
};

export const csvColumn = (cellOf) =>
  withFiles(
    'id,customer,ordered,total,note\n',
    (date, index) => `${index},"Doe, Jane",${cellOf(date)},${index % 977}.50,sent by post`,
    (small, large) => {
      const cli = (file) => ['dist/cli.js', '%F', '--file', file, '--column', 'ordered'];
      const alone = script(`import { createReadStream } from 'node:fs'; import { parse } from 'csv-parse';
      createReadStream(${JSON.stringify(large)}).pipe(parse()).resume();`);
      const [ours, library] = race([[process.execPath, ...cli(large)], alone], 3);
      return { ours, library, smallPeak: peakOf(cli(small)), largePeak: peakOf(cli(large)) };
    },
  );
