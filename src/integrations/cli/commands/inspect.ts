// The commands that show the language: tokens, explain and convert.

import { type Part, Time } from '../../../index.js';
import { precompile } from '../../../precompile.js';
import { messageOf } from '../../../quoting.js';
import { Failure } from '../failure.js';
import { columns, print } from '../output/terminal.js';
import type { Command } from './command.js';
import { SYNTAXES } from './command.js';

export const tokens: Command = {
  options: ['zone', 'locale', 'plugin'],
  async run({ args, instance }) {
    const date = args.positionals.length ? instance.parseValue(args.only('DATE')) : Time.now();
    const exampleOf = (name: string) => {
      try {
        return instance.format(name, date);
      } catch (error) {
        // One plugin's fault need not hide the table, but a bad date must.
        if (Object(error).code !== 'TOKEN_FAILED') throw error;
        return `(${messageOf(error)})`;
      }
    };
    const rows = instance.listTokens().map(({ name, aliases, description }) => {
      return [[name, ...aliases].join(' '), exampleOf(name), description];
    });
    await print(
      `${columns(rows)}\nPrefixes: z pads with zeros, l and u change case, c capitalises, s is the small form.\n`,
    );
    return 0;
  },
};

const padding = ({ width, pad }: { width: number; pad: string }) =>
  width > 1
    ? `, padded to ${width}${pad === ' ' ? ' with spaces' : pad === 'auto' ? '' : ' with zeros'}`
    : '';

function meaningOf(part: Part): string {
  const members = 'parts' in part ? part.parts.map(meaningOf).join(' + ') : '';
  switch (part.type) {
    case 'text':
      return `text ${JSON.stringify(part.text)}`;
    case 'number':
      return part.field + padding(part);
    case 'word':
      return part.field;
    case 'ordinal':
      return 'ordinal suffix';
    case 'fraction':
      return `fraction of the second, ${part.digits} digits`;
    case 'offset':
      return `offset from UTC${padding(part)}`;
    case 'custom':
      return `plugin's ${part.name}${part.short ? ', small form' : ''}${padding(part)}`;
    case 'localized':
      return `the locale's ${part.format}, or else ${members}`;
    case 'intl':
      return `local format ${JSON.stringify(part.options)}${members && `, or with no locale ${members}`}`;
    case 'relative':
      return `relative time ${JSON.stringify(part.options)}`;
    case 'styled': {
      const letterCase = part.letterCase === 'kept' ? '' : `, ${part.letterCase} case`;
      return `${members}${part.initial ? ', first letter' : ''}${letterCase}${padding(part)}`;
    }
  }
}

export const explain: Command = {
  options: ['zone', 'locale', 'syntax', 'plugin'],
  async run({ args, instance, plugins, syntax }) {
    const source = args.only('TEMPLATE');
    const { nodes } = instance.parseTemplate(source, { syntax });
    const rows = nodes.map((node, index) => {
      const { start, end } = node.span;
      return [nodes[index - 1]?.span.start === start ? '' : source.slice(start, end), meaningOf(node)];
    });
    const modules = plugins.map(({ plugin, specifier }) => ({ plugin, from: specifier }));
    const options = { syntax, plugins: modules, timeZone: args.get('zone'), locale: args.get('locale') };
    const now = instance.compile(source, { syntax })(Date.now());
    await print(`${columns(rows)}\nNow: ${now}\n\n${precompile({ print: source }, options).code}`);
    return 0;
  },
};

export const convert: Command = {
  options: ['to', 'syntax', 'plugin'],
  async run({ args, instance, syntax }) {
    const template = args.only('TEMPLATE');
    const to = args.choice('to', SYNTAXES);
    if (!to) throw new Failure(2, `Missing --to, with one of ${SYNTAXES.join(', ')}`);
    await print(`${instance.convert(template, to, { syntax })}\n`);
    return 0;
  },
};
