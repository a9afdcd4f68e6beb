// Built apart from the command, which loads it only for a file that is not UTF-8: the detector's models are large.
import { detectAll } from 'jschardet';

/** The detector's names for encodings that `TextDecoder` knows by another. */
const LABELS: Record<string, string> = {
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp949: 'euc-kr',
  maccyrillic: 'x-mac-cyrillic',
  macroman: 'macintosh',
};

const MAX_NAMED = 3;

/** The detector scores related encodings almost alike, and files from Windows are far the commonest. */
const priorOf = (encoding: string) =>
  encoding === 'windows-1252' ? 1.4 : encoding.startsWith('windows') ? 1.25 : 1;

/** Other scripts, read as Windows-1252, give long runs of accents, or signs that no word has. */
const UNLIKE_LATIN = /[^\0-\x7f]{3}|[^\0-\x7f\u00c0-\u00ffœŒšŠžŽ€£¥°§ªº´’“”–\u00a0]/;

interface Guess {
  encoding: string;
  /** The sample, read so. */
  text: string;
  score: number;
}

function guessOf(name: string, confidence: number, sample: Uint8Array): Guess | undefined {
  try {
    const decoder = new TextDecoder(LABELS[name.toLowerCase()] ?? name, { fatal: true });
    const { encoding } = decoder;
    return {
      encoding,
      text: decoder.decode(sample, { stream: true }),
      score: confidence * priorOf(encoding),
    };
  } catch {
    // It is unknown here, or the bytes are not in it.
    return undefined;
  }
}

/** Names that `--encoding` takes, the likeliest first. */
export function likelyEncodings(sample: Uint8Array): string[] {
  const assumed = guessOf('windows-1252', 0, sample);
  // A few accents are too little for the detector, which then sees Chinese or Thai in them.
  const isLatin = !!assumed && !UNLIKE_LATIN.test(assumed.text);
  const guesses = detectAll(sample, { minimumThreshold: 0 })
    .flatMap(({ encoding, confidence }) => guessOf(encoding ?? '', confidence, sample) ?? [])
    .filter(({ text }) => !isLatin || !/[^\p{sc=Latn}\p{sc=Zyyy}]/u.test(text))
    .concat(isLatin ? assumed : [])
    .sort((a, b) => b.score - a.score);
  const best = guesses[0]?.score ?? 0;
  // Of those that read the sample alike, one is enough, and the one that is assumed is the least surprising.
  const isNew = (guess: Guess) => guesses.find(({ text }) => text === guess.text) === guess;
  return guesses
    .filter((guess) => guess.score >= best / 2 && isNew(guess))
    .slice(0, MAX_NAMED)
    .map(({ encoding, text }) => (text === assumed?.text ? assumed.encoding : encoding));
}
