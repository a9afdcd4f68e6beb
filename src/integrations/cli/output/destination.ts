import { describe } from '../../../quoting.js';
import { Failure } from '../failure.js';
import { Draft } from './draft.js';
import { print } from './terminal.js';

/** Where the converted text goes. */
export interface Destination {
  readonly isTerminal: boolean;
  write(content: string | Buffer): void | Promise<void>;
}

/** Gives the action's result. With no file, or `-`, it writes to standard output. A file is replaced only if the action ends well. */
export async function writeTo<Result>(
  file: string | undefined,
  action: (destination: Destination) => Promise<Result>,
): Promise<Result> {
  if (file === undefined || file === '-') return action({ isTerminal: !!process.stdout.isTTY, write: print });
  const draft = new Draft(file);
  const result = await action({ isTerminal: false, write: (content) => draft.write(content) }).catch(
    (error) => {
      if (!(error instanceof Failure)) throw error;
      throw new Failure(error.status, `${error.message}\nNothing is written to ${describe(file)}`);
    },
  );
  draft.finish();
  return result;
}
