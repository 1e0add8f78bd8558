import type { CliName } from '@codeforge/contract';
import type { Item } from '../item.ts';
import type { FaultType } from './fault-types.ts';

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

  endModelTroubles(cli: CliName): void {
    for (const fault of this.#openTroubles) {
      if (fault.cli !== cli) continue;
      fault.untilMs = Date.now();
      this.#openTroubles.delete(fault);
    }
  }

  /** Lists the faults that were not confined to another item, or to another CLI's endpoint. */
  listFor({ number, cli }: Pick<Item, 'number' | 'cli'>): LoggedFault[] {
    return this.faults.filter((fault) => (fault.item ?? number) === number || fault.cli === cli);
  }
}
