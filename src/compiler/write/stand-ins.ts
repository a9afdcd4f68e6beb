// The libraries each lack some part that the others have. These print the same in English from the year 1000 on.

import type { Part, WordField } from '../../grammar/ast.js';
import { number, offset, padded, styled, word } from '../tokens/part-constructors.js';

const initialOf = (field: WordField) => styled([word(field)], { initial: true })[0] as Part;

const PAIRS = (): [Part, Part][] => [
  [word('month_name_alone'), word('month_name')],
  [word('month_abbr_alone'), word('month_abbr')],
  [word('month_name_in_date'), word('month_name')],
  [word('month_abbr_in_date'), word('month_abbr')],
  [word('month_narrow'), initialOf('month_name')],
  [word('day_narrow'), initialOf('day_name')],
  [{ ...offset(1, 1), brief: true }, offset(3, 1)],
  [number('epoch_toward_zero'), number('epoch')],
  [number('year'), padded('year')],
  [number('year'), number('era_year')],
  [padded('year'), padded('era_year')],
  [number('cwyear'), padded('cwyear')],
  [padded('week_year'), number('week_year')],
];

/** The part itself and what may stand in for it, the best first. */
export function standInsFor(part: Part, printsEra: boolean): Part[] {
  if (part.type === 'number' && part.field === 'era_year') {
    // With no era beside it, it was meant as the plain year.
    return printsEra ? [part] : [...standInsFor({ ...part, field: 'year' }, false), part];
  }
  const key = JSON.stringify(part);
  const others = PAIRS().flatMap((pair) => {
    const index = pair.findIndex((member) => JSON.stringify(member) === key);
    return index < 0 ? [] : (pair[1 - index] as Part);
  });
  return [part, ...others];
}
