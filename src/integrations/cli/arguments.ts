// Not `util.parseArgs`, which takes `-07:30`, `-0044-03-15` and `-%d` for options.
import { describe } from '../../quoting.js';
import { Failure } from './failure.js';

const SWITCHES = ['help', 'version', 'check', 'strict', 'in-text', 'duration', 'no-header', 'first'];
export const SHORT: Record<string, string> = {
  h: 'help',
  v: 'version',
  o: 'out',
  f: 'file',
  z: 'zone',
  l: 'locale',
};

export class Arguments {
  readonly positionals: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(words: readonly string[], allowed: readonly string[]) {
    const rest = [...words];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      const [, short, long, attached] = /^-([a-z])$|^--([a-z][^=]*)(?:=(.*))?$/is.exec(word) ?? [];
      if (word === '--') this.positionals.push(...rest.splice(0));
      else if (!short && !long) this.positionals.push(word);
      else {
        const name = long ?? SHORT[short ?? ''] ?? '';
        if (!allowed.includes(name))
          throw new Failure(2, `Unknown option ${describe(word)}. Try eztime --help`);
        const value = SWITCHES.includes(name) ? '' : (attached ?? rest.shift());
        if (value === undefined) throw new Failure(2, `--${name} needs a value`);
        this.#values.set(name, [...this.all(name), value]);
      }
    }
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  /** The last one given wins. */
  get(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.get(name);
    if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
    throw new Failure(2, `--${name} must be one of ${choices.join(', ')}, not ${describe(value)}`);
  }

  /** Takes options, each with those that it cannot go with. */
  forbid(clashes: Record<string, string[]>): void {
    for (const [name, others] of Object.entries(clashes)) {
      const other = this.has(name) && others.find((each) => this.has(each));
      if (other) throw new Failure(2, `--${name} does not go with --${other}`);
    }
  }

  /** Takes options, each with one that it needs. */
  require(needs: Record<string, string>): void {
    for (const [name, other] of Object.entries(needs)) {
      if (this.has(name) && !this.has(other)) throw new Failure(2, `--${name} needs --${other}`);
    }
  }

  /** The one positional that a command takes. */
  only(what: string): string {
    const [first, second] = this.positionals;
    if (first === undefined) throw new Failure(2, `Missing ${what}. Try eztime --help`);
    if (second !== undefined) throw new Failure(2, `Expected one ${what}, but also got ${describe(second)}`);
    return first;
  }
}
