import { check } from './check.js';
import type { Command } from './command.js';
import { compile } from './compile.js';
import { infer } from './infer.js';
import { convert, explain, tokens } from './inspect.js';

/** Those with a name. A command line with none prints dates. */
export const COMMANDS = new Map<string | undefined, Command>(
  Object.entries({ tokens, explain, convert, infer, check, compile }),
);
