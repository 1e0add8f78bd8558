/**
 * Agent runs take minutes and a callback's receiver may hang, so each has its own queue, where it
 * cannot delay other work.
 */
export const QUEUE_NAMES = ['agents', 'outbox', 'callbacks'] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

/**
 * A job holds only the id of a row. The row says what to do and whether it still needs doing. On
 * the `agents` queue the id does not even choose the task: see `next-task.ts`.
 */
export interface Job {
  queue: QueueName;
  id: string;
  /**
   * The row's attempt number. A job that is already queued for this attempt is not queued again.
   */
  attempt: number;
  delayMs?: number;
  /** Queues the job even if one is already queued for the same attempt. */
  isForced?: boolean;
}

export interface Consumer {
  /** A paused consumer finishes its active jobs, and may still get one that was on its way. */
  setPaused(isPaused: boolean): void;
  /** Stops taking jobs, and waits for the active jobs to finish. */
  close(): Promise<void>;
}

export interface Queues {
  enqueue(jobs: Job[]): Promise<void>;
  /** Counts the jobs that no consumer has taken yet. */
  countWaiting(queue: QueueName): Promise<number>;
  consume(queue: QueueName, concurrency: number, handle: (id: string) => Promise<void>): Consumer;
  close(): Promise<void>;
}

/**
 * A signal only tells listeners to read the database again. Signals can be lost, so listeners also
 * poll.
 */
export interface Signals {
  publish(topic: string): Promise<void>;
  /** Returns a function that unsubscribes. */
  subscribe(topic: string, listener: () => void): () => void;
  close(): Promise<void>;
}

/**
 * Counts a hit against a sliding-window rate limit. Returns 0 if the hit is allowed, or else the
 * milliseconds to wait. With `isProbe`, it gives the same answer but counts nothing.
 */
export type RateLimiter = (
  key: string,
  limit: number,
  windowMs: number,
  options?: { isProbe: boolean },
) => Promise<number>;

/**
 * The queues, signals and rate limits. They run on Redis if it is configured, and otherwise on
 * Postgres.
 */
export interface Broker {
  queues: Queues;
  signals: Signals;
  hitRateLimit: RateLimiter;
  checkRedis(): Promise<'connected' | 'disconnected' | 'not_configured'>;
}
