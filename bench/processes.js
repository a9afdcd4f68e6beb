// What only a whole process can show: cold starts, a zone's first use, and streaming through the CLI.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { precompile } from 'eztime/precompile';
import { nextInstant } from './instants.js';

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
  const [bare, imported, required, precompiled] = race(
    [
      script('new Date().toISOString()'),
      script("import { format } from 'eztime'; format('%F %T', new Date())"),
      [process.execPath, '--eval', "require('eztime').format('%F %T', new Date())"],
      script(`${precompile({ stamp: '%F %T' }).code} stamp(new Date())`),
    ],
    41,
  );
  return { bare, imported, required, precompiled };
}

export function firstUseOfZone() {
  const [command, ...args] = script(`import { compile } from 'eztime';
    const stamp = compile('%F %T');
    stamp(0);
    const times = ['Europe/Berlin', 'Asia/Tokyo'].map((timeZone) => {
      const start = performance.now();
      stamp.with({ timeZone })(1e12);
      return performance.now() - start;
    });
    const start = performance.now();
    const print = stamp.with({ timeZone: 'Europe/Berlin' });
    for (let day = 0; day < 10958; day += 16) print(day * 864e5);
    console.log(JSON.stringify([...times, performance.now() - start]));`);
  const runs = Array.from({ length: 9 }, () => JSON.parse(execFileSync(command, args, SETTINGS)));
  const [first, next, thirtyYears] = [0, 1, 2].map((index) => median(runs.map((times) => times[index])));
  return { first, next, thirtyYears };
}

/** How many times as long ten times the input takes, up to the limits: 10 is linear. */
export function growth() {
  const [command, ...args] = script(`import { createEZTime, findTimes, parse, Time } from 'eztime';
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
    ]));`);
  const [template, expansion, text, freeForm, search] = JSON.parse(execFileSync(command, args, SETTINGS));
  return { template, expansion, text, freeForm, search };
}

export function streaming() {
  const folder = mkdtempSync(join(tmpdir(), 'eztime-bench-'));
  try {
    const [small, large] = [1e5, 1e6].map((count) => {
      const file = join(folder, `${count}.txt`);
      writeFileSync(
        file,
        Array.from({ length: count }, () => `${new Date(nextInstant()).toISOString()}\n`).join(''),
      );
      return file;
    });
    const cli = (file) => ['dist/cli.js', '%F %T', '--file', file];
    const reporter = join(folder, 'peak.cjs');
    // Not resourceUsage(), whose peak a process inherits from its parent.
    const readPeak = "/VmHWM:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status'))[1]";
    writeFileSync(reporter, `process.on('exit', () => console.error(${readPeak}))`);
    const peakOf = (file) => {
      const args = ['--require', reporter, ...cli(file)];
      const peak = () => spawnSync(process.execPath, args, SETTINGS).stderr;
      return median([peak(), peak(), peak()].map(Number)) / 1024;
    };
    const commands = [
      [process.execPath, ...cli(large)],
      ['date', '-f', large, '+%F %T'],
    ];
    const [ourText, theirText] = commands.map(
      ([command, ...args]) => spawnSync(command, args, SETTINGS).stdout,
    );
    // Only GNU's date has -f in this sense.
    const [ours, gnu] = race(ourText === theirText ? commands : commands.slice(0, 1), 5);
    return { ours, gnu, smallPeak: peakOf(small), largePeak: peakOf(large) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
