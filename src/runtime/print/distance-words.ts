// A locale's words for a count of a unit, with no direction.

import { Cache } from '../../cache.js';
import { type Locale, tagsOf } from '../locales/locale.js';
import { isRootPhrase } from './english-units.js';
import { hostPhrases, type RelativeWords, remembering } from './relative-words.js';
import { durationWords, type WordUnit } from './unit-words.js';

/** The words of `5 days ago` that `in 5 days` has too, if they hold a unit. */
function sharedWords(past: string | undefined, future: string | undefined): string | undefined {
  const later = future?.split(' ') ?? [];
  const shared = past?.split(' ').filter((word) => later.some((other) => other.startsWith(word)));
  return shared?.some((word) => /\p{L}/u.test(word)) ? shared.join(' ') : undefined;
}

function learnWords(locale: Locale): RelativeWords {
  const { say, tag } = durationWords(locale, 'long');
  const phrase = hostPhrases(locale, 'long');
  return remembering((count, unit) => {
    const size = Math.abs(count);
    const amount = say[unit as WordUnit](size);
    // Some languages have words for relative time, and none for units.
    if (tag && tag === locale.tag && !isRootPhrase(amount)) return amount;
    return sharedWords(phrase(-size, unit, false), phrase(size, unit, false)) ?? amount;
  });
}

const known = /* @__PURE__ */ new Cache<string, RelativeWords>(128);

export const distanceWords = (locale: Locale): RelativeWords =>
  known.get(`${tagsOf(locale)}`) ?? known.add(`${tagsOf(locale)}`, learnWords(locale));
