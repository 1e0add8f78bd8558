import { setImmediate as endOfTurn } from 'node:timers/promises';
import { cleanText } from '@codeforge/runtime';
import { sql, type Placeholder } from 'drizzle-orm';
import { isDatabaseOutage, type Database } from './database.ts';

const MAX_BATCH = 200;

interface Call<In, Out> extends PromiseWithResolvers<Out | undefined> {
  input: In;
}

/**
 * Combines calls into one query: the calls made in one turn of the event loop, or while the
 * previous query is running. No call waits for a timer, and batches grow with the load. Nothing is
 * cached: every result is read after its call was made. `run` must return one result (or undefined)
 * for each input, in order.
 */
export function batched<In, Out, Db extends object = Database>(
  run: (db: Db, inputs: In[]) => Promise<(Out | undefined)[]>,
): (db: Db, input: In) => Promise<Out | undefined> {
  const waiting = new WeakMap<Db, Call<In, Out>[]>();

  async function drain(db: Db, pending: Call<In, Out>[]): Promise<void> {
    while (pending.length > 0) {
      await endOfTurn();
      const calls = pending.splice(0, MAX_BATCH);
      try {
        const results = await run(
          db,
          calls.map(({ input }) => input),
        );
        for (const [index, { resolve }] of calls.entries()) resolve(results[index]);
      } catch (error) {
        // In an outage the waiting calls fail too. Otherwise they would pile up while each batch
        // waited for its own timeout.
        if (isDatabaseOutage(error)) calls.push(...pending.splice(0));
        for (const { reject } of calls) reject(error);
      }
    }
    waiting.delete(db);
  }

  return (db, input) => {
    const call = { input, ...Promise.withResolvers<Out | undefined>() };
    const pending = waiting.get(db);
    if (pending) {
      pending.push(call);
    } else {
      const first = [call];
      waiting.set(db, first);
      void drain(db, first);
    }
    return call.promise;
  };
}

interface Lookup<Row> {
  execute(values: { keys: string[] }): Promise<Row[]>;
}

/** Batches lookups of rows by key. The query is built once and takes an array of keys. */
export function batchedLookup<Row>(
  select: (db: Database, keys: Placeholder) => { prepare(name: string): Lookup<Row> },
  keyOf: (row: Row) => string,
): (db: Database, key: string) => Promise<Row | undefined> {
  const built = new WeakMap<Database, Lookup<Row>>();
  return batched(async (db, keys: string[]) => {
    // Postgres does not keep an unnamed statement, so this works through a connection pooler.
    const lookup = built.get(db) ?? select(db, sql.placeholder('keys')).prepare('');
    built.set(db, lookup);
    // The keys are cleaned because one key that Postgres rejects would fail the whole batch.
    const found = await lookup.execute({ keys: [...new Set(keys)].map(cleanText) });
    const rows = new Map(found.map((row) => [keyOf(row), row]));
    return keys.map((key) => rows.get(key));
  });
}
