const START = Date.UTC(1995, 0, 1);
const THIRTY_YEARS = 30 * 365.25 * 86_400_000;

let state = 20_031_220;

/** The next instant of a sequence that is the same in every process (Park and Miller's generator). */
export function nextInstant() {
  state = (state * 48_271) % 2_147_483_647;
  return START + Math.floor((state / 2_147_483_647) * THIRTY_YEARS);
}

/** A function that gives a list's items in turn, round and round. */
export function inTurn(list) {
  let turn = 0;
  return () => list[turn++ % list.length];
}

/** Text as it comes from a file: in one piece, not a rope. */
export const flat = (text) => Buffer.from(text).toString();
