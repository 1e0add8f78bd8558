import { createHash } from 'node:crypto';

/** Makes the same choices for the same seed on every machine. */
export class SeededRandom {
  readonly #seed: string;
  #drawn = 0;

  constructor(seed: string | number) {
    this.#seed = String(seed);
  }

  bytes(count: number): Buffer {
    return createHash('shake256', { outputLength: count })
      .update(`${this.#seed} ${this.#drawn++}`)
      .digest();
  }

  below(limit: number): number {
    return this.bytes(4).readUInt32BE() % limit;
  }

  pick<T>(choices: readonly T[]): T {
    const choice = choices[this.below(choices.length)];
    if (choice === undefined) throw new Error('there is nothing to pick from');
    return choice;
  }

  shuffle<T>(items: readonly T[]): T[] {
    const ranked = items.map((item) => ({ item, rank: this.below(2 ** 32) }));
    return ranked.toSorted((a, b) => a.rank - b.rank).map(({ item }) => item);
  }
}
