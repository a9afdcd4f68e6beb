/** Edits between two names, where swapping neighbours counts as one (optimal string alignment). */
function distance(from: string, to: string): number {
  let older: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const costs = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      costs[column] = Math.min(
        (last[column] as number) + 1,
        (costs[column - 1] as number) + 1,
        (last[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, last] = [last, costs];
  }
  return last[to.length] as number;
}

/** Comparing costs the square of the length, and nobody mistypes a longer name. */
const MAX_NAME = 64;

/** The candidates that are a near miss for `name`, the nearest first. */
export function nearMisses(name: string, candidates: string[]): string[] {
  if (name.length > MAX_NAME) return [];
  const tolerance = Math.min(3, Math.ceil(name.length / 4));
  return candidates
    .filter((candidate) => Math.abs(candidate.length - name.length) <= tolerance)
    .map((candidate) => ({ candidate, edits: distance(name, candidate) }))
    .filter(({ edits }) => edits <= tolerance)
    .sort((a, b) => a.edits - b.edits)
    .map(({ candidate }) => candidate);
}
