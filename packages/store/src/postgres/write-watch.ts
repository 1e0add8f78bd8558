import { pause, type Logger } from '@codeforge/runtime';
import type pg from 'pg';
import { findWriteRefusal, type WriteRefusal } from '../database.ts';

const PROBE_EVERY_MS = 500;
/** On a full disk some writes still fit, so one that succeeds proves little. */
const FULL_FOR_AT_LEAST_MS = 3000;

/**
 * Each probe fails as a write would, and is rolled back. The first takes no lock that blocks
 * anyone, and the second needs about a megabyte.
 */
const PROBES: Record<WriteRefusal, string> = {
  read_only: 'begin; delete from installation where false',
  full: 'begin; create temporary table space_probe as select generate_series(1, 30000)',
};

/**
 * Knows whether Postgres refuses this process's writes. From the first refusal until writes work
 * again, it probes the idle connections and drops those that fail, because a session can stay
 * read-only, or connected to a former primary, after the outage has ended.
 */
export class WriteWatch {
  readonly #pool: pg.Pool;
  readonly #logger: Logger;
  #refusal: WriteRefusal | undefined;
  #refusedAtMs = -Infinity;

  constructor(pool: pg.Pool, logger: Logger) {
    this.#pool = pool;
    this.#logger = logger;
    pool.on('release', (error) => {
      const refusal = findWriteRefusal(error);
      if (refusal) this.report(refusal);
    });
  }

  get refusal(): WriteRefusal | undefined {
    return this.#refusal;
  }

  wasRefusedWithin(ms: number): boolean {
    return performance.now() - this.#refusedAtMs < ms;
  }

  report(refusal: WriteRefusal): void {
    const isNew = !this.#refusal;
    this.#refusal = refusal;
    this.#refusedAtMs = performance.now();
    if (!isNew) return;
    this.#logger.warn('postgres takes no writes', { reason: refusal });
    void this.#probeUntilWritable();
  }

  async #probeUntilWritable(): Promise<void> {
    while (this.#refusal) {
      await pause(PROBE_EVERY_MS);
      if (this.#pool.ending) return;
      const refusal = this.#refusal;
      const startedMs = performance.now();
      const count = refusal === 'full' ? 1 : Math.max(1, this.#pool.idleCount);
      await Promise.allSettled(Array.from({ length: count }, () => this.#probe(refusal)));
      const quietMs = refusal === 'full' ? FULL_FOR_AT_LEAST_MS : 0;
      if (this.#refusedAtMs < startedMs - quietMs) this.#refusal = undefined;
    }
    this.#logger.info('postgres no longer refuses writes');
  }

  /**
   * A connection that fails is closed inside its transaction, which makes a pooler close the
   * session behind it too.
   */
  async #probe(refusal: WriteRefusal): Promise<void> {
    const client = await this.#pool.connect();
    try {
      await client.query(PROBES[refusal]);
      await client.query('rollback');
      client.release();
    } catch (error) {
      client.release(Error.isError(error) ? error : true);
    }
  }
}
