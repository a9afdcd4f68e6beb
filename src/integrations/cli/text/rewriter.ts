// Which dates of a running text are rewritten, and as what.
import type { FoundDate } from '../../../series.js';
import type { Setup } from '../commands/command.js';
import { createPrinter, readOptions } from '../dates/options.js';
import { SeriesReader, type Tell } from '../dates/series-reader.js';
import { datesIn, type Find, firstDatesIn } from './search.js';

/** For one text or file. */
export interface Rewriter {
  find(text: string): Iterable<FoundDate>;
  print(date: FoundDate): string;
}

const firstIn = (text: string, find: Find): FoundDate | undefined => datesIn(text, find).next().value;

export function rewritersOf(setup: Setup, template: string): (tell: Tell) => Rewriter {
  const { args, instance } = setup;
  const [printer, options] = [createPrinter(setup, template), readOptions(setup)];
  const print = ({ time }: FoundDate) => printer(time);
  const findAlone: Find = (text) => instance.findTimes(text, options);
  // Bad options are refused before any input is waited for.
  findAlone('');

  // A date whose order is in doubt is found in either, and is the first of its line even if it must stay as it is.
  const withAnOrder = { ...options, order: options.order ?? 'dmy' } as const;
  const findDoubtful: Find = (text) => instance.findTimes(text, withAnOrder);
  /** Nothing is to be learnt or assumed from the rest of a line. */
  function throughFirstDate(line: string): string {
    const sure = firstIn(line, findAlone);
    const first = firstIn(line.slice(0, sure?.index), findDoubtful) ?? sure;
    return line.slice(0, first ? first.index + first.text.length : 0);
  }

  return (tell) => {
    const reader = new SeriesReader(instance, options, 'line', tell);
    const find: Find = (text) => reader.find(text);
    return args.has('first')
      ? { print, find: (text) => firstDatesIn(text, (line) => firstIn(throughFirstDate(line), find)) }
      : { print, find: (text) => datesIn(text, find) };
  };
}
