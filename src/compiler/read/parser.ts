// The live programs that read by a template.

import type { Syntax } from '../../grammar/ast.js';
import { perLocale } from '../../runtime/locales/find.js';
import type { ReadProgram } from '../../runtime/parser.js';
import { type Compiler, perCompiler } from '../compiler.js';
import { compileProgram } from '../emit/live.js';
import { readPlan } from './plan.js';

const cachesOf = /* @__PURE__ */ perCompiler(
  (template, registry): ReadProgram => perLocale(compileProgram(readPlan(template, registry)) as ReadProgram),
);

export const readProgram = (compiler: Compiler, template: string, syntax: Syntax | undefined): ReadProgram =>
  cachesOf(compiler, syntax).get(template);
