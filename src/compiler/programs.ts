// A compiler's programs, kind by kind, so that an app carries only the kinds that it uses.
// Each asks for the compiler at every call, since registering a token replaces the top-level one.

import type { Programs } from '../scope/scope.js';
import type { Compiler } from './compiler.js';
import { durationReadProgram } from './read/duration.lazy.js';
import { readProgram } from './read/parser.lazy.js';
import { durationPrograms, joinerPrograms } from './span-caches.lazy.js';

export type ProgramKind = (current: () => Compiler) => Partial<Programs>;

export const formats: ProgramKind = (current) => ({
  format: (template, syntax, isForOneCall) => current().printer(template, syntax, isForOneCall),
});

export const tokenValues: ProgramKind = (current) => ({ token: (name) => current().tokens.get(name) });

export const durations: ProgramKind = (current) => ({
  duration: (template, syntax) => durationPrograms(current(), syntax).get(template),
});

export const durationParsers: ProgramKind = (current) => ({
  parseDuration: (template, syntax) => durationReadProgram(current(), template, syntax),
});

export const ranges: ProgramKind = (current) => ({
  range: (template, syntax) => joinerPrograms(current(), syntax).get(template),
});

export const parsers: ProgramKind = (current) => ({
  parse: (template, syntax) => readProgram(current(), template, syntax),
});

export const programsFrom = (current: () => Compiler, kinds: ProgramKind[]): Partial<Programs> =>
  Object.assign({}, ...kinds.map((kind) => kind(current)));
