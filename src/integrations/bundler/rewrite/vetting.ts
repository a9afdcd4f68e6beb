// Judges a call whose templates are known: it is precompiled, left to run time, or fails the build.
import { createEZTime, type Plugin, parseTemplate, TemplateError } from '../../../index.js';
import { isPattern, lookalikeOf, misreadPattern } from '../../lookalike.js';
import { strayTokens } from '../../pattern-tokens.js';
import { located } from '../report.js';
import { SCRIPTS } from '../source/module.js';
import type { Context } from './context.js';
import type { Job } from './jobs.js';

/** It has no sigil, or only tokens in braces among what looks like a library's symbols. */
export function mayBePattern(template: string): boolean {
  const rest = template.replace(/:\{\w+}/g, ' ');
  return !/%|:(?!mm|ss)[a-z{]/.test(rest) && (rest === template || !!lookalikeOf(rest));
}

/** What `compile` gives, or undefined where the call is better left to run time. */
export function vetted<Result>(
  { name, kind, template, choices, syntax, isSyntaxSure, isLiteral }: Job,
  { plugins, mayHaveLocale }: { plugins: Plugin[]; mayHaveLocale: boolean },
  { module, listed, placeOf, warn }: Context,
  compile: () => Result,
): Result | undefined {
  const texts = kind === 'token' ? [] : choices.flat();
  // With the option templates there is no compiler to leave it to.
  const mayLeave = !listed;
  // A locale object's own %c, %x and %X are templates, which only the compiler can read by.
  if (mayLeave && mayHaveLocale && kind === 'parse' && /%[-_^#\dE]*[cxX]/.test(`${texts}`)) return undefined;
  const advice = texts.flatMap(
    (text) => misreadPattern(text, syntax, () => parseTemplate(text, { syntax }))?.advice ?? [],
  );
  // Its syntax is then most likely in the options.
  if (!isSyntaxSure && (advice.length > 0 || texts.some(mayBePattern))) return undefined;
  const place = () => placeOf(template.node);
  const left = `\nThis call of ${name}() is left to the compiler`;
  try {
    const result = compile();
    if (advice[0]) warn(`${place()}: The template has no token, and prints as it stands. ${advice[0]}`);
    const own = isPattern(syntax) && createEZTime({ syntax, plugins });
    const strays = own ? texts.flatMap((pattern) => strayTokens(own.parseTemplate(pattern))) : [];
    const mayBeRegistered = mayLeave && strays.some(({ isBraced }) => isBraced);
    for (const { reason } of strays) warn(`${place()}: ${reason}${mayBeRegistered ? left : ''}`);
    return mayBeRegistered ? undefined : result;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const message = [`${place()}: ${error.message.replace(/In template "print\d+": /, '')}`, ...advice].join(
      '\n',
    );
    // Outside a literal call of a formatter, a name that is no slip of the pen may be registered at run time.
    const isPlain = isLiteral && kind === 'format' && SCRIPTS.test(module.file);
    if (
      !mayLeave ||
      isPlain ||
      error.code !== 'UNKNOWN_TOKEN' ||
      !error.message.includes('For a plain colon')
    )
      throw located(error, message);
    warn(message + left);
    return undefined;
  }
}
