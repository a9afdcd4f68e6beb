// LiquidJS's `%q` is the day's ordinal suffix. An instance cannot be added to, so each is written out.

import { Cache } from '../../cache.js';
import { createEZTime, type DateValue, type FormatOptions, type TemplateNode } from '../../index.js';
import type { Printer } from './printer.js';

const marker = createEZTime({ plugins: [{ name: 'liquid', directives: { q: () => '' } }] });
const known = new Cache<string, TemplateNode[]>(100_000);

const isSuffix = (node: TemplateNode) => (node.type === 'styled' ? node.parts[0] : node)?.type === 'custom';

function suffixesIn(template: string): TemplateNode[] {
  const find = () => marker.parseTemplate(template, { syntax: 'strftime' }).nodes.filter(isSuffix);
  return known.get(template) ?? known.add(template, find(), template.length + 64);
}

export function withSuffixes(
  template: string,
  printer: Printer,
  date: DateValue,
  options: FormatOptions,
): string {
  // A plugin's own %q wins.
  if (!template.includes('q') || printer.strftime('%q', date, options) !== '%q') return template;
  return suffixesIn(template).reduceRight((text, { type, span }) => {
    const suffix = `${printer.token(type === 'styled' ? 'uordinal' : 'ordinal', date, options)}`;
    return text.slice(0, span.start) + suffix.replaceAll('%', '%%') + text.slice(span.end);
  }, template);
}
