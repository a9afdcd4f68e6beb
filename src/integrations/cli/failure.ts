import { getSystemErrorMap } from 'node:util';
import { describe } from '../../quoting.js';

/** Ends the command with a message: status 1 for bad data, 2 for bad usage. */
export class Failure extends Error {
  constructor(
    readonly status: 1 | 2,
    message: string,
  ) {
    super(message);
  }
}

type Verb = 'read' | 'write';

export function fileFailure(verb: Verb, file: string, error: unknown): Failure {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Failure(
    1,
    `Cannot ${verb} ${describe(file)}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
  );
}

/** Words any fault of the action as one of that file. */
export function onFile<Result>(verb: Verb, file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw fileFailure(verb, file, error);
  }
}
