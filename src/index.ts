export type { TokenInfo } from './compiler/tokens/catalogue.js';
export type { InferOptions } from './compiler/write/infer.js';
export { parseValue, time } from './functions.js';
export type { Part, Span, Syntax, Template, TemplateNode } from './grammar/ast.js';
export { createEZTime, type EZTime, type InstanceOptions } from './instance.js';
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
  parseDuration,
  parseFields,
  parseTemplate,
  registerToken,
  strftime,
  strptime,
  token,
  use,
} from './live.js';
export * from './runtime/index.js';
export type { FindOptions, FoundTime } from './scope/finder.js';
export type { ParserOptions } from './scope/readings.js';
export type { CompileOptions } from './scope/scope.js';
