import { invalidOption } from '../invalid-option.js';

export interface BundlerOptions {
  /** Files or packages whose default export is a plugin, as seen from the working directory. */
  plugins?: readonly string[] | undefined;
  /** Files or packages whose exported strings are all the templates that the app may choose at run time. */
  templates?: readonly string[] | undefined;
  /** Fails the build at a call that cannot be precompiled. */
  strict?: boolean | undefined;
  /** Says nothing when the compiler stays in a production build. */
  allowCompiler?: boolean | undefined;
}

export function checkOptions(options: BundlerOptions): BundlerOptions {
  const { plugins = [], templates, strict = false, allowCompiler = false } = options;
  for (const [name, value] of Object.entries({ plugins, ...(templates !== undefined && { templates }) })) {
    if (!Array.isArray(value) || value.some((item) => typeof item !== 'string'))
      throw invalidOption(name, 'a list of module paths', value);
  }
  for (const [name, value] of Object.entries({ strict, allowCompiler }))
    if (typeof value !== 'boolean') throw invalidOption(name, 'true or false', value);
  return { plugins, strict, allowCompiler, ...(templates && { templates }) };
}
