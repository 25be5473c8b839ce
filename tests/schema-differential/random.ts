/** A seeded source of choices (mulberry32), so that any case can be drawn again from its number. */
export function createRandom(seed: number) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (limit: number) => Math.floor(next() * limit);
  const pick = <T>(items: readonly T[]) => items[below(items.length)] as T;
  return {
    below,
    pick,
    chance: (probability: number) => next() < probability,
    some: <T>(most: number, draw: () => T) => Array.from({ length: below(most + 1) }, draw),
  };
}

export type Random = ReturnType<typeof createRandom>;
