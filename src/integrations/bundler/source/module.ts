// A file, parsed, with what it does with eztime.
import type { NodePath } from '@babel/traverse';
import type { File, Program } from '@babel/types';
import { isBuiltFile } from '../paths.js';
import { Constants } from './constants.js';
import { parse, traverse } from './syntax-tools.js';
import { type Uses, usesIn } from './uses.js';

export const SCRIPTS = /\.[cm]?[jt]sx?$/;
/** These may have tokens of their own, which this build knows nothing of. */
export const DEPENDENCIES = /[\\/]node_modules[\\/]/;

/** eztime itself lies outside `node_modules` where it is linked. */
export const isDependency = (file: string): boolean => DEPENDENCIES.test(file) || isBuiltFile(file);

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

export interface SourceModule extends Uses {
  file: string;
  program: NodePath<Program>;
  constants: Constants;
  /** For an instance's options and tokens, which apps share among files, and do not change. */
  sharedConstants: Constants;
}

function parseFile(code: string, file: string): File {
  const plugins = [
    ...(isTypeScript(file) ? (['typescript'] as const) : []),
    // In a .ts file, `<T>value` is a type assertion.
    ...(/\.[cm]?ts$/.test(file) ? [] : (['jsx'] as const)),
    ...(['decorators', 'decoratorAutoAccessors', 'explicitResourceManagement'] as const),
  ];
  return parse(code, { sourceType: 'module', errorRecovery: true, plugins });
}

/** Throws if it cannot be parsed. */
export function readModule(code: string, file: string): SourceModule {
  let program!: NodePath<Program>;
  traverse(parseFile(code, file), {
    Program(path) {
      program = path;
      path.skip();
    },
  });
  const uses = usesIn(program);
  const own = [...uses.direct, ...uses.instances.flatMap((instance) => instance.uses)];
  const calls = new Set(own.flatMap(({ call }) => call?.node ?? []));
  return {
    ...uses,
    file,
    program,
    constants: new Constants(calls),
    sharedConstants: new Constants(calls, true),
  };
}
