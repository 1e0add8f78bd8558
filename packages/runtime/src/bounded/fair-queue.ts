/** Gives out turns one at a time. Owners alternate, so one owner's many turns delay another's little. */
export class FairQueue {
  /** The owner whose turn is next comes first. */
  readonly #waiting = new Map<string, (() => void)[]>();
  #freeTurns: number;

  constructor(turnsAtOnce = 1) {
    this.#freeTurns = turnsAtOnce;
  }

  /** Waits for a turn, which lasts until it is disposed. */
  async takeTurn(owner: string): Promise<Disposable> {
    if (this.#freeTurns > 0) this.#freeTurns--;
    else
      await new Promise<void>((begin) =>
        this.#waiting.set(owner, [...(this.#waiting.get(owner) ?? []), begin]),
      );
    return { [Symbol.dispose]: () => this.#passOn(owner) };
  }

  #passOn(lastOwner: string): void {
    const own = this.#waiting.get(lastOwner);
    if (own && this.#waiting.delete(lastOwner)) this.#waiting.set(lastOwner, own);
    const [owner = '', [begin, ...rest] = []] = this.#waiting.entries().next().value ?? [];
    this.#waiting.delete(owner);
    if (rest.length > 0) this.#waiting.set(owner, rest);
    if (begin) begin();
    else this.#freeTurns++;
  }
}
