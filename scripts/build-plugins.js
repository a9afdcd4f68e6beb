// The esbuild plugins of tsup.config.ts.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Leaves an import of ours to be met at run time, by another specifier. */
export const redirect = (filter, path) => ({
  name: `redirect to ${path}`,
  setup: (build) =>
    build.onResolve({ filter }, ({ importer }) =>
      importer.includes('node_modules') ? undefined : { path, external: true },
    ),
});

/** Writes the licences of the packages that a bundle holds. */
export const licences = (name) => ({
  name: 'licences',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(
        inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
      );
      const notices = [...folders].sort().map((folder) => {
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
        const text = file
          ? readFileSync(`${folder}/${file}`, 'utf8')
          : JSON.parse(readFileSync(`${folder}/package.json`)).license;
        return `${folder.replace(/.*node_modules\//, '')}\n\n${text}`;
      });
      writeFileSync(`dist/${name}.LICENSE.txt`, notices.join('\n\n'));
    });
  },
});

/**
 * Builds in only the part of Ohm that matches text. Its own entry point first builds the two grammars that
 * parse grammars and semantics, which took longer than all the rest of a first call.
 */
export const ohmMatcher = {
  name: "Ohm's matcher",
  setup(build) {
    build.onResolve({ filter: /^ohm-js$/ }, () => ({
      path: resolve('node_modules/ohm-js/src/main-kernel.js'),
    }));
    build.onLoad({ filter: /ohm-js.src.Semantics\.js$/ }, () => ({
      contents: 'export const Semantics = {};',
    }));
    // The grammar has been checked when its bundle was made, it matches any text, and it uses no class of Unicode.
    build.onLoad(
      { filter: /ohm-js.src.pexprs-(assert|outputRecipe|toArgumentNameList|toDisplayString|isNullable)/ },
      () => ({ contents: '' }),
    );
    build.onLoad({ filter: /ohm-js.src.unicode\.js$/ }, () => ({
      contents: 'export const UnicodeCategories = { Ll: 0, Lu: 0, Ltmo: 0 }, UnicodeBinaryProperties = {};',
    }));
    build.onLoad({ filter: /ohm-js.src.GrammarDecl\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/const grammarErrors = .*(?=if \(this\.source\))/s, ''),
    }));
    // A recipe carries its grammar's source, and each rule's place in it, for messages that we never show.
    build.onLoad({ filter: /ohm-bundle\.js$|built-in-rules\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /\{"source(?:":"(?:[^"\\]|\\.)*"|Interval":\[\d+,\d+])}/g,
        '{}',
      ),
    }));
  },
};
