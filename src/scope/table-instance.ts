// Instances whose programs come from a table, and whose methods are only those that the app was seen to use.

import { TemplateError } from '../errors.js';
import type { FormatOptions } from '../runtime/caller-types.js';
import type { Plugin } from '../runtime/print/plugin.js';
import { settle, zoneNameIn } from '../runtime/values/options.js';
import { boundTo, type Programs, Scope, type SyntaxOptions } from './scope.js';
import { programsIn, type Table } from './table.js';

interface Options extends FormatOptions, SyntaxOptions, Pick<Plugin, 'tokens'> {
  plugins?: readonly Plugin[];
}

type Methods = Record<string, unknown>;

/** How an instance was made. */
interface Origin {
  options: Options;
  programs: Programs;
}

/** Makes an instance. With `others`, it stands beside one that has those programs. */
export type InstanceMaker = (options?: Options, others?: Programs) => Methods;

/** By instance, and by each of its methods, which may have been parted from it. */
const origins = /* @__PURE__ */ new WeakMap<object, Origin & { method?: string }>();

function ownPlugin({ plugins = [], tokens }: Options): Plugin {
  const merged = (key: 'tokens' | 'directives') => Object.assign({}, ...plugins.map((plugin) => plugin[key]));
  return { name: 'tokens', tokens: { ...merged('tokens'), ...tokens }, directives: merged('directives') };
}

const absentMethod = (name: string) => (): never => {
  throw new TemplateError(
    'INVALID_TEMPLATE',
    `${name}() was left out of this instance: the bundler plugin saw no call of it, and its option templates lists nothing for it`,
  );
};

/** What stands in for `createEZTime`. `absent` are the other methods of an instance that is passed out of sight. */
export function instanceMaker(table: Table, calls: Methods, absent: string[] = []): InstanceMaker {
  return (given, others) => {
    const [settings, options] = [settle(given), { ...given }];
    const programs = programsIn(table, ownPlugin(options), options.syntax ?? 'mixed', others);
    const methods = {
      ...Object.fromEntries(absent.map((name) => [name, absentMethod(name)])),
      ...boundTo(new Scope(programs, settings), calls),
    };
    for (const [method, call] of Object.entries(methods))
      origins.set(call as object, { options, programs, method });
    const instance = Object.freeze({ timeZone: zoneNameIn(options), ...methods });
    origins.set(instance, { options, programs });
    return instance;
  };
}

export const optionsOf = (instance: object): Options | undefined => origins.get(instance)?.options;

/**
 * For a file that calls what may be an instance from elsewhere, with templates or methods that the instance lacks.
 * Given an object and a method's name, or a method alone, the result gives the same of an instance that `make` has
 * made with the same options. Whatever is not ours is given back as it is.
 */
export function siblings(make: InstanceMaker): (value: unknown, name?: string) => unknown {
  const made = new WeakMap<Programs, Methods>();
  return (value, name) => {
    const origin = origins.get((name ? (value as Methods | undefined)?.[name] : value) as object);
    if (!origin?.method || (name && name !== origin.method)) return value;
    const sibling = made.get(origin.programs) ?? make(origin.options, origin.programs);
    made.set(origin.programs, sibling);
    return name ? sibling : (sibling[origin.method] ?? value);
  };
}
