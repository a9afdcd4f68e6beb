// Tokens inside another library's pattern, where only a known name in braces is one.

import type { Template } from '../index.js';

export interface StrayToken {
  offset: number;
  reason: string;
  /** It has its braces, and so may be a token that is registered later. */
  isBraced: boolean;
}

/** Symbols are runs of one or two letters, as in `h:mmaaa`, where a name is a word. */
const isWord = (name: string) => new Set(name).size > 2 && !/^(.)\1/.test(name);

/** What looks like a token, but has had its letters taken for the pattern's symbols. */
export function strayTokens({ source, nodes }: Template): StrayToken[] {
  const symbolStarts = nodes.flatMap(({ type, span }) => (type === 'text' ? [] : span.start));
  return [...source.matchAll(/:(\{?)([a-z]+(?:_[a-z]+)*\d*)/g)].flatMap((match) => {
    const { 0: written, 1: brace, 2: name = '', index: offset } = match;
    const isMangled = symbolStarts.some((start) => start > offset && start < offset + written.length);
    if (!isMangled || !isWord(name)) return [];
    const reason = brace
      ? `:{${name}} is no known token, so its letters are the pattern's own`
      : `:${name} is no token inside a pattern, so its letters are the pattern's own. Write :{${name}}`;
    return { offset, reason, isBraced: !!brace };
  });
}
