import type { CliName } from '@codeforge/contract';
import type { Item } from '../item.ts';
import type { FaultType } from './fault-types.ts';

const FIRST_BACKOFF_MS = 1000;
const MAX_BACKOFF_MS = 60_000;

export interface LoggedFault {
  type: FaultType;
  /** A fault with neither a worker nor an item hit everything that used its target. */
  workerId?: string;
  item?: number;
  /** Names the endpoint at which a model request failed. All tasks of that CLI share its breaker. */
  cli?: CliName;
  fromMs: number;
  /** It is infinite while the fault lasts. A worker that was ended never comes back. */
  untilMs: number;
}

/** Records each injected fault with its target and its time. */
export class FaultLog {
  readonly faults: LoggedFault[] = [];
  readonly #openTroubles = new Set<LoggedFault>();

  /** Logs a fault that begins now, and returns the function that logs its end. */
  begin(type: FaultType, workerId?: string): () => void {
    const fault = { type, workerId, fromMs: Date.now(), untilMs: Infinity };
    this.faults.push(fault);
    return () => void (fault.untilMs = Date.now());
  }

  /** Logs a fault that hit one request of an item just now. */
  addHit(type: FaultType, item: number): void {
    this.faults.push({ type, item, fromMs: Date.now(), untilMs: Date.now() });
  }

  /** Logs a failed model request. Nobody can know that the trouble is over until the next answer. */
  beginModelTrouble(type: FaultType, { number, cli }: Item, fromMs: number): void {
    const fault = { type, item: number, cli, fromMs, untilMs: Infinity };
    this.faults.push(fault);
    this.#openTroubles.add(fault);
  }

  /**
   * Logs an answer from a CLI's endpoint. It ends the trouble there only once the breaker's next
   * probe is due. The backoff doubles, so it is as long as the refusals have lasted, and a second.
   */
  endModelTroubles(cli: CliName, nowMs = Date.now()): void {
    const troubles = [...this.#openTroubles].filter((fault) => fault.cli === cli);
    const times = troubles.map(({ fromMs }) => fromMs);
    const [firstMs, lastMs] = [Math.min(...times), Math.max(...times)];
    if (nowMs < lastMs + Math.min(MAX_BACKOFF_MS, lastMs - firstMs + FIRST_BACKOFF_MS)) return;
    for (const fault of troubles) {
      fault.untilMs = nowMs;
      this.#openTroubles.delete(fault);
    }
  }

  /** Lists the faults that were not confined to another item, or to another CLI's endpoint. */
  listFor({ number, cli }: Pick<Item, 'number' | 'cli'>): LoggedFault[] {
    return this.faults.filter((fault) => (fault.item ?? number) === number || fault.cli === cli);
  }
}
