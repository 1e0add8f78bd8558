import {
  canMove,
  type CliName,
  type StreamedEvent,
  type TaskEvent,
  type TaskMove,
} from '@codeforge/contract';
import {
  changeTask,
  lockHeldTask,
  logTaskEvents,
  stamp,
  type Store,
  type TaskChange,
  type TaskRow,
} from '@codeforge/store';
import { persist } from '../core/retries.ts';

const MAX_BATCH_EVENTS = 64;
const MAX_BATCH_CHARACTERS = 128 * 1024;

interface Batch {
  events: StreamedEvent[];
  characters: number;
}

/**
 * Writes one run's events and progress in order. The first event goes out at once, and those that
 * arrive during a write share the next one, so batches grow with the load and need no timer.
 */
export class TaskLog {
  readonly #store: Store;
  #task: TaskRow;
  #lastSeq: number;
  #openBatch: Batch | undefined;
  #writing: Promise<void> = Promise.resolve();

  constructor(store: Store, task: TaskRow) {
    this.#store = store;
    this.#task = task;
    this.#lastSeq = task.lastEvent;
  }

  /** Logs an event. It makes the caller wait only when the database falls behind. */
  async add(event: TaskEvent): Promise<void> {
    const batch = (this.#openBatch ??= this.#startBatch());
    batch.events.push(stamp(event));
    if (event.event === 'output') batch.characters += event.data.content.length;
    if (batch.events.length >= MAX_BATCH_EVENTS || batch.characters >= MAX_BATCH_CHARACTERS)
      await this.#writing;
  }

  /** Adds a message from the worker to the agent's transcript. */
  note(cli: CliName, content: string): Promise<void> {
    return this.add({ type: 'stream', event: 'output', data: { type: 'system', content, cli } });
  }

  /** Queues a change to the task after everything logged so far. `flush` waits for the change. */
  change(change: Omit<TaskChange, 'move'>): void {
    this.#queueChange(() => change);
  }

  /** Queues a change of status. A task that is past that status already only gets the events. */
  advance(move: TaskMove, events: TaskEvent[]): void {
    this.#queueChange(({ status }) => ({ move: canMove(status, move) ? move : undefined, events }));
  }

  /** Waits for all queued writes, and throws if any write has failed. */
  flush(): Promise<void> {
    return this.#writing;
  }

  #queue(write: () => Promise<void>): void {
    this.#writing = this.#writing.then(write);
    // The failure stays in the chain for whoever waits on it next.
    this.#writing.catch(() => undefined);
  }

  #queueChange(changeFor: (task: TaskRow) => TaskChange): void {
    this.#openBatch = undefined;
    this.#queue(async () => {
      const task = this.#task;
      const change = changeFor(task);
      let tries = 0;
      this.#task = await persist(this.#store, async (tx) => {
        // An earlier try may have been committed, though its acknowledgement was lost.
        const stored = tries++ > 0 ? await lockHeldTask(tx, task) : undefined;
        return stored && stored.lastEvent > this.#lastSeq ? stored : changeTask(tx, task, change);
      });
      this.#lastSeq = this.#task.lastEvent;
    });
  }

  #startBatch(): Batch {
    const batch: Batch = { events: [], characters: 0 };
    this.#queue(async () => {
      if (this.#openBatch === batch) this.#openBatch = undefined;
      const { events } = batch;
      await persist(this.#store, (tx) => logTaskEvents(tx, this.#task, this.#lastSeq, events));
      this.#lastSeq += events.length;
    });
    return batch;
  }
}
