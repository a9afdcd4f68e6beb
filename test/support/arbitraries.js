import fc from 'fast-check';
import { listTokens, parseTemplate, Time } from '../../src/index.js';
import { unlessRefused } from './errors.js';

// A serial refuses the early years that these tests reach, and has tests of its own.
const names = listTokens().flatMap(({ name, aliases }) => (name === ':serial' ? [] : [name, ...aliases]));
const withSigil = (sigil) => names.filter((name) => name[0] === sigil).map((name) => name.slice(1));

/** Every built-in token with every prefix that it takes. */
export const TOKEN_NAMES = ['', 'z', 'l', 'u', 's', 'ls', 'us']
  .flatMap((prefix) => withSigil(':').map((name) => prefix + name))
  .filter((name) => unlessRefused(() => parseTemplate(`:${name}`)));

const token = fc.constantFrom(...TOKEN_NAMES).chain((name) => fc.constantFrom(`:${name}`, `:{${name}}`));

const directive = fc
  .tuple(
    fc.constantFrom('', '', '', '-', '_', '0', '^', '#', '^_'),
    fc.constantFrom('', '', '', '1', '3', '11'),
    fc.constantFrom(...withSigil('%'), ':z', '::z', ':::z', 'q', 'Ey'),
  )
  .map((pieces) => `%${pieces.join('')}`);

const HOSTILE = [
  "'",
  '"',
  '`',
  '\\',
  '$',
  '{',
  '}',
  '*/',
  '/*',
  '</script>',
  '<!--',
  '\u2028',
  '\ud800',
  '\udc00',
  '\0',
];
const PLAIN = [' ', ' ', '-', ':', ':{:}', '%', '_', 'x', '7', 'T', '\n', '\r', 'é', '😀', `$\{t}`];

export const text = fc.constantFrom(...HOSTILE, ...PLAIN);

/** Any text that looks like a template; some of it is not one. */
export const anyTemplate = fc
  .array(fc.oneof(token, directive, text), { maxLength: 9 })
  .map((list) => list.join(''));

export const template = anyTemplate.filter((source) => unlessRefused(() => parseTemplate(source)));

export const ZONES = ['UTC', '+05:45', '-00:30', 'Europe/Berlin', 'America/St_Johns', 'Australia/Lord_Howe'];

export const timeBetween = (min, max, zones = ZONES) =>
  fc
    .tuple(fc.noBias(fc.integer({ min, max })), fc.nat(999_999_999), fc.constantFrom(...zones))
    .map(([seconds, nsec, timeZone]) =>
      Time.fromEpochNanoseconds(BigInt(seconds) * 10n ** 9n + BigInt(nsec), { timeZone }),
    );

export const time = fc.oneof(timeBetween(0, 2e9), timeBetween(-8e12, 8e12), timeBetween(-7e10, -5e10));
