import type { TurnUsage } from './turn.ts';

/** How one request ended, as the model saw it. */
export type LedgerEntry =
  | { outcome: 'answered'; tokens: TurnUsage }
  /** The answer broke off after some output, by a scripted trouble or because the client left. */
  | { outcome: 'cut'; tokens: TurnUsage }
  /** The request got an error, or lost its connection, before any output. */
  | { outcome: 'refused' }
  /** The client left before the response began. */
  | { outcome: 'abandoned' };

export interface Tally extends TurnUsage {
  turns: number;
}

/**
 * The model's own count of what it would bill. OpenAI's stream gives its count last, so a client
 * can only estimate the input tokens of a cut answer.
 */
export class Ledger {
  readonly answered: Tally = { turns: 0, input: 0, cached: 0, output: 0 };
  readonly cut: Tally = { turns: 0, input: 0, cached: 0, output: 0 };
  refused = 0;
  abandoned = 0;

  add(entry: LedgerEntry): void {
    if (entry.outcome === 'refused' || entry.outcome === 'abandoned') {
      this[entry.outcome] += 1;
      return;
    }
    const tally = this[entry.outcome];
    tally.turns += 1;
    tally.input += entry.tokens.input;
    tally.cached += entry.tokens.cached;
    tally.output += entry.tokens.output;
  }
}
