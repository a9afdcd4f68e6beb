// The plan of each kind of program, for code that is written out.

import type { SourcedTemplate } from '../grammar/ast.js';
import type { Locale } from '../runtime/locales/locale.js';
import type { Programs } from '../scope/scope.js';
import { toClosures } from './emit/closures.js';
import { durationPlan } from './print/duration.js';
import { printPlan, valuePlan } from './print/plan.js';
import { joinerPlan } from './print/range.js';
import { durationReadPlan } from './read/duration.js';
import { readPlan } from './read/plan.js';
import type { Plan } from './tokens/expression.js';
import type { Registry } from './tokens/registry.js';

interface Needs {
  locale: Locale;
  /** False for a range that is never asked to collapse. */
  collapse?: boolean | undefined;
}

function checkedReadPlan(template: SourcedTemplate, registry: Registry, { locale }: Needs): Plan {
  const plan = readPlan(template, registry);
  // Building the reader is what refuses a template that cannot be read back.
  toClosures(plan)(locale);
  return plan;
}

export const PLANS: Record<keyof Programs, typeof checkedReadPlan> = {
  format: printPlan,
  token: valuePlan,
  duration: durationPlan,
  range: (template, registry, { collapse }) => joinerPlan(template, registry, collapse),
  parse: checkedReadPlan,
  parseDuration: durationReadPlan,
};
