#!/usr/bin/env node
import { version } from '../../../package.json';
import { messageOf } from '../../quoting.js';
import { Arguments } from './arguments.js';
import { setUp } from './commands/command.js';
import { COMMANDS } from './commands/named.js';
import { printDates } from './commands/print-dates.js';
import { Failure } from './failure.js';
import { HELP } from './help.js';
import { print, report } from './output/terminal.js';

async function main(words: string[]): Promise<number> {
  // Options may come before the command's name, so they are first read to find it.
  const everyOption = [printDates, ...COMMANDS.values()].flatMap(({ options }) => options);
  const anyCommand = new Arguments(words, [...everyOption, 'help', 'version']);
  if (anyCommand.has('help')) return print(HELP).then(() => 0);
  if (anyCommand.has('version')) return print(`${version}\n`).then(() => 0);

  const named = COMMANDS.get(anyCommand.positionals[0]);
  const args = new Arguments(words, (named ?? printDates).options);
  if (named) args.positionals.shift();
  return (named ?? printDates).run(await setUp(args));
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has had enough, such as `head`, is no fault. Windows has a code of its own for that.
  const isClosed = error.code === 'EPIPE' || error.code === 'EOF';
  if (!isClosed) process.stderr.write(`eztime: Cannot write the output: ${error.message}\n`);
  process.exit(isClosed ? 0 : 1);
});
process.stderr.on('error', () => process.exit(1));

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  await report(messageOf(error));
  process.exitCode = error instanceof Failure ? error.status : 1;
}
