export type { TokenInfo } from './compiler/catalogue.js';
export type { ParseOptions, Parser, ParserOptions } from './compiler/parsing/parser.js';
export type { CompileOptions } from './compiler/scope.js';
export {
  compile,
  compileParser,
  convert,
  eztime,
  format,
  listTokens,
  parse,
  parseFields,
  parseTemplate,
  registerToken,
  strftime,
  strptime,
  token,
  use,
} from './default-instance.js';
export type { Part, Span, Syntax, Template, TemplateNode } from './grammar/ast.js';
export { createEZTime, type EZTime, type InstanceOptions } from './instance.js';
export * from './runtime/index.js';
