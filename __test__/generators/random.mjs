/**
 * A seeded source of choices (mulberry32). The benchmarks use it too, so it has types.
 * @param {number} seed
 */
export function createRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  /** @type {(least: number, most: number) => number} */
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    /** @type {(probability: number) => boolean} */
    chance: (probability) => next() < probability,
    /** @type {<T>(items: T[]) => T} */
    pick: (items) => items[between(0, items.length - 1)],
    /** @type {<T>(least: number, most: number, make: (_: unknown, index: number) => T) => T[]} */
    times: (least, most, make) => Array.from({ length: between(least, most) }, make),
    /** @type {<T>(items: T[]) => T[]} */
    shuffled: (items) =>
      items
        .map((item) => ({ key: next(), item }))
        .sort((a, b) => a.key - b.key)
        .map(({ item }) => item),
  };
}
