import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { pause } from '@codeforge/runtime';
import { logTaskEvents, openStore, stamp, type Store } from '@codeforge/store';
import { createParser } from 'eventsource-parser';
import { SeededRandom } from '../seeded-random.ts';
import { runSql, silentLogger } from '../servers/shared-servers.ts';
import type { Api } from '../stack/api.ts';
import { waitFor } from '../wait-for.ts';
import { startBenchStack } from './bench-stack.ts';
import { interleave, percentile, type Figure } from './figures.ts';

const STREAMS = 1000;
const EVENTS_PER_SECOND = 250;
/** A round must outlast the 5 s after which every stream polls the database anyway. */
const ROUND_SECONDS = 6;
const ROUNDS = { warmUps: 1, rounds: 3 };
const GATEWAY_NAME = 'streaming-gateway';

interface Watched {
  id: string;
  written: number;
  writing: Promise<void>;
}

/**
 * Opens a task's stream and records each event's delay. An event contains the time at which it was
 * sent.
 */
async function watch({ url, token }: Api, id: string, delaysMs: number[]): Promise<Watched> {
  const request = get(`${url}/api/v1/tasks/${id}/stream`, {
    headers: { authorization: `Bearer ${token}` },
  });
  const [response]: IncomingMessage[] = await once(request, 'response');
  const parser = createParser({
    onEvent({ event, data }) {
      if (!event) delaysMs.push(performance.now() - Number(/sent at ([\d.]+)/.exec(data)?.[1]));
    },
  });
  response?.setEncoding('utf8').on('data', parser.feed);
  return { id, written: 0, writing: Promise.resolve() };
}

/** Logs an event in the same way that a worker does. */
function write(store: Store, task: Watched): void {
  const content = `sent at ${performance.now()} ${'.'.repeat(500)}`;
  const event = stamp({
    type: 'stream',
    event: 'output',
    data: { type: 'text', content, cli: 'codex' },
  } as const);
  task.writing = task.writing.then(() =>
    store.transact((tx) => logTaskEvents(tx, { id: task.id, attempt: 0 }, task.written++, [event])),
  );
}

/**
 * Measures the delay from event to client, including the event's commit. Each stream follows a
 * different task.
 */
export async function measureStreamDelay(): Promise<Figure[]> {
  await using stack = await startBenchStack({ workers: 0 });
  await using opened = new AsyncDisposableStack();
  const { databaseUrl } = stack;
  const store = opened.adopt(await openStore(stack.storeSettings, silentLogger), (it) =>
    it.close(),
  );
  const gateway = await stack.addGateway({
    'database.url': `${databaseUrl}?application_name=${GATEWAY_NAME}`,
  });
  const reader = gateway.withToken(stack.client.token);

  const delaysMs: number[] = [];
  const ids: string[] = [];
  while (ids.length < STREAMS)
    ids.push(await stack.client.createTask({ repo_url: `${stack.github.url}/a/b`, prompt: 'Go' }));
  const tasks = await Promise.all(ids.map((id) => watch(reader, id, delaysMs)));
  const random = new SeededRandom('streams');
  let connections = 0;

  async function sample(): Promise<number> {
    const count = EVENTS_PER_SECOND * ROUND_SECONDS;
    const startedAt = performance.now();
    for (let sent = 0; sent < count; sent++) {
      const earlyMs = startedAt + (sent * 1000) / EVENTS_PER_SECOND - performance.now();
      if (earlyMs > 0) await pause(earlyMs);
      write(store, random.pick(tasks));
    }
    const open = await runSql(
      databaseUrl,
      'select from pg_stat_activity where application_name = $1',
      [GATEWAY_NAME],
    );
    connections = Math.max(connections, open.length);
    await waitFor('every event', () => delaysMs.length === count);
    return percentile(delaysMs.splice(0), 0.99);
  }

  const [value = 0] = await interleave(ROUNDS, [sample]);
  const atMost = Number(stack.settings['database.pool_size']);
  return [
    {
      measure: 'Event to client at p99, 1,000 streams',
      unit: 'ms',
      value,
      target: { atMost: 100 },
    },
    {
      measure: "That gateway's database connections",
      unit: '',
      value: connections,
      target: { atMost },
    },
  ];
}
