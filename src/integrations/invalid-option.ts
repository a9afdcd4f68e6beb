import { DateError } from '../index.js';
import { mustBe } from '../quoting.js';

/** Made of the public class, so that `instanceof` holds. */
export const invalidOption = (name: string, expected: string, value: unknown): DateError =>
  new DateError('INVALID_ARGUMENT', mustBe(name, expected, value));
