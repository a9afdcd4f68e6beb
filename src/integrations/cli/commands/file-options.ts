// What the command line says of the files to read.
import { describe } from '../../../quoting.js';
import type { Arguments } from '../arguments.js';
import type { CsvOptions } from '../columns/layout.js';
import { Failure } from '../failure.js';
import { encodingNamed } from '../files/encodings.js';
import type { Source } from '../files/source.js';

export const FILE_OPTIONS = ['file', 'encoding', 'column', 'delimiter', 'no-header'];

/** Options, each with one that it needs. */
export const FILE_NEEDS = { encoding: 'file', column: 'file', delimiter: 'column', 'no-header': 'column' };

export function sourcesOf(args: Arguments, showsProgress = false): Source[] {
  const name = args.get('encoding');
  const encoding = name === undefined ? undefined : encodingNamed(name);
  return args.all('file').map((file) => ({ file, encoding, showsProgress }));
}

export function csvOptions(args: Arguments): CsvOptions {
  const delimiter = args.get('delimiter')?.replace(/^(tab|\\t)$/i, '\t');
  if (delimiter !== undefined && !/^[^"\r\n]$/.test(delimiter)) {
    throw new Failure(2, `--delimiter must be one character, or tab, not ${describe(delimiter)}`);
  }
  return { columns: args.all('column'), delimiter, hasHeader: !args.has('no-header') };
}
