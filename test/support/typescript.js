import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  types: [],
  // Our declarations are still checked.
  skipDefaultLibCheck: true,
};

const libraries = new Map();

/** A compiler's host that parses each of TypeScript's own libraries once. */
function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (!name.startsWith(host.getDefaultLibLocation())) return getSourceFile(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, ...rest));
    return libraries.get(name);
  };
  return host;
}

/** Each error in a file, as its line from 1 and its message. */
export function typeErrors(file, more) {
  const options = { ...OPTIONS, ...more };
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], options, hostFor(options)))
    .map(({ file, start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start).line + 1,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}

/** The errors that a file's line comments announce. */
export const announcedErrors = (source, matcher) =>
  source.split('\n').flatMap((text, index) => {
    const words = /; \/\/ (.+)$/.exec(text)?.[1];
    return words ? { line: index + 1, message: matcher(words) } : [];
  });
