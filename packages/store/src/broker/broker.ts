/** Agents take minutes, and a callback's receiver may hang. Nothing else waits behind either. */
export const QUEUE_NAMES = ['agents', 'outbox', 'callbacks'] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

/**
 * A job is only the id of a row. The row says what is to be done, and whether it still is. On the
 * agents' queue even the id is a mere name: see `next-task.ts`.
 */
export interface Job {
  queue: QueueName;
  id: string;
  /** The row's attempt. A job that is already queued for it is not queued again. */
  attempt: number;
  delayMs?: number;
  /** Queues it even so. */
  isForced?: boolean;
}

export interface Consumer {
  /** Takes no more jobs, and waits for those in hand. */
  close(): Promise<void>;
}

export interface Queues {
  enqueue(jobs: Job[]): Promise<void>;
  /** The jobs that no consumer has taken yet. */
  countWaiting(queue: QueueName): Promise<number>;
  consume(queue: QueueName, concurrency: number, handle: (id: string) => Promise<void>): Consumer;
  close(): Promise<void>;
}

/** A signal only says "look again". It may be lost, so a listener also looks on its own. */
export interface Signals {
  publish(topic: string): Promise<void>;
  /** Gives the function that unsubscribes. */
  subscribe(topic: string, listener: () => void): () => void;
  close(): Promise<void>;
}

/** Counts a hit in a sliding window. It gives 0, or else the milliseconds until there is room. */
export type TakeTurn = (key: string, limit: number, windowMs: number) => Promise<number>;

/** What runs on Redis where there is one, and on Postgres where there is not. */
export interface Broker {
  queues: Queues;
  signals: Signals;
  takeTurn: TakeTurn;
  checkRedis(): Promise<'connected' | 'disconnected' | 'not_configured'>;
}
