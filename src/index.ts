export type { CompileOptions } from './compiler/compiler.js';
export type { FindOptions, FoundTime } from './compiler/read/finder.js';
export type { ParserOptions } from './compiler/read/parser.js';
export type { TokenInfo } from './compiler/tokens/catalogue.js';
export type { InferOptions } from './compiler/write/infer.js';
export {
  compile,
  compileDuration,
  compileParser,
  convert,
  eztime,
  findTimes,
  format,
  formatDuration,
  formatRange,
  inferTemplate,
  listTokens,
  parse,
  parseFields,
  parseTemplate,
  parseValue,
  registerToken,
  strftime,
  strptime,
  token,
  use,
} from './functions.js';
export type { Part, Span, Syntax, Template, TemplateNode } from './grammar/ast.js';
export { createEZTime, type EZTime, type InstanceOptions } from './instance.js';
export * from './runtime/index.js';
