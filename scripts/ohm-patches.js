// What is left out of the copy of Ohm that is built in. This rests on Ohm's internals, so its version is pinned.
import { readFileSync } from 'node:fs';

/** All of a file that holds these words. */
const wholeFileWith = (words) => new RegExp(`^.*${words}.*$`, 'gs');

/** Each edit names a file by the end of its path, what to find in it, and what to put there. */
export const PATCHES = {
  // Ohm's entry point builds the two grammars that parse grammars and semantics.
  kernel: [
    ['ohm-js/index.mjs', wholeFileWith('makeRecipe'), "export { makeRecipe } from './src/main-kernel.js';"],
  ],
  // `scan.ts` reads the syntax tree itself.
  semantics: [['ohm-js/src/Semantics.js', wholeFileWith('createSemantics'), 'export const Semantics = {};']],
  // The grammar was checked when its bundle was made.
  checks: [['ohm-js/src/GrammarDecl.js', /const grammarErrors = .*(?=if \(this\.source\))/gs, '']],
  // Only those checks, and Ohm's tools, call these.
  methods: [
    [
      'ohm-js/src/pexprs.js',
      /import '.\/pexprs-(assert\w+|isNullable|outputRecipe|toArgumentNameList|toDisplayString)\.js';/g,
      '',
    ],
  ],
  // The grammar uses no class of Unicode, and each is slow to make.
  unicode: [
    [
      'ohm-js/src/unicode.js',
      wholeFileWith('UnicodeBinaryProperties'),
      'export const UnicodeCategories = { Ll: 0, Lu: 0, Ltmo: 0 }, UnicodeBinaryProperties = {};',
    ],
  ],
  // A recipe carries its grammar's source, and each rule's place in it, for messages that we never show.
  sources: ['template.ohm-bundle.js', 'ohm-js/dist/built-in-rules.js'].map((file) => [
    file,
    /\{"source(?:":"(?:[^"\\]|\\.)*"|Interval":\[\d+,\d+])}/g,
    '{}',
  ]),
};

/** An esbuild plugin that makes the edits, and fails the build if one finds nothing to change. */
export const ohmMatcher = (patches = PATCHES) => ({
  name: "Ohm's matcher",
  setup(build) {
    const waiting = new Set(
      Object.entries(patches).flatMap(([name, edits]) =>
        edits.map(([file, find, put]) => ({ name, file, find, put })),
      ),
    );
    build.onLoad({ filter: /\.m?js$/ }, ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      for (const edit of waiting) {
        if (!path.replaceAll('\\', '/').endsWith(`/${edit.file}`) || !contents.match(edit.find)) continue;
        contents = contents.replace(edit.find, edit.put);
        waiting.delete(edit);
      }
      return { contents };
    });
    build.onEnd(() => ({
      errors: [...waiting].map(({ name, file }) => ({
        text: `The patch "${name}" no longer matches ${file}: see scripts/ohm-patches.js`,
      })),
    }));
  },
});
