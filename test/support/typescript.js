import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  types: [],
};

/** Each error in a file, as its line from 1 and its message. */
export function typeErrors(file, options) {
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], { ...OPTIONS, ...options }))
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
