import { SeededRandom } from '../seeded-random.ts';
import {
  TRANSIENT_TROUBLES,
  playScript,
  type ModelRequest,
  type Script,
  type TransientTrouble,
  type Turn,
} from './turn.ts';

export interface Realism {
  seed: string | number;
  /** The share of requests, from 0 to 1, that meet each trouble. One number is split evenly. */
  troubleRates?: number | Partial<Record<TransientTrouble, number>>;
  /** The share of requests that are slow, and the longest delay. */
  slow?: { rate: number; maxMs: number };
  /** The `retry-after` that half of the 429s carry. The default is 1. */
  retryAfterSeconds?: number;
}

const RESOLUTION = 1_000_000;

function findTrouble(rates: Realism['troubleRates'], roll: number): TransientTrouble | undefined {
  let threshold = 0;
  for (const trouble of TRANSIENT_TROUBLES) {
    threshold +=
      typeof rates === 'number' ? rates / TRANSIENT_TROUBLES.length : (rates?.[trouble] ?? 0);
    if (roll < threshold) return trouble;
  }
  return undefined;
}

/**
 * Adds slow turns and transient failures to a script. The seed decides what the nth request meets.
 * A request that fails never reaches the script, so it uses none of the script's turns.
 */
export function realistic(script: Script, realism: Realism): (request: ModelRequest) => Turn {
  const { seed, troubleRates, slow, retryAfterSeconds = 1 } = realism;
  const random = new SeededRandom(`model ${seed}`);
  const roll = (): number => random.below(RESOLUTION) / RESOLUTION;
  const nextTurn = playScript(script);
  return (request) => {
    const delay = slow && roll() < slow.rate ? { delayMs: Math.ceil(roll() * slow.maxMs) } : {};
    const trouble = findTrouble(troubleRates, roll());
    if (!trouble) return { ...delay, ...nextTurn(request) };
    const namesWait = trouble === 'rate_limited' && roll() < 0.5;
    return { ...delay, trouble, ...(namesWait && { retryAfterSeconds }) };
  };
}
