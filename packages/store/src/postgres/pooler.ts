import { randomUUID } from 'node:crypto';
import { CodeForgeError, describeError, nameSetting, withDeadline } from '@codeforge/runtime';
import type pg from 'pg';
import { connectionOptions, withConnection, type PostgresAddress } from './connection.ts';

const NOTIFICATION_DEADLINE_MS = 3000;
const QUEUE_SCHEMA = 'bullmq';

/**
 * Postgres tells each new client the id of the process that serves it. A pooler makes up that id,
 * because it has not chosen a process yet.
 */
export function isBehindPooler(address: PostgresAddress): Promise<boolean> {
  return withConnection(connectionOptions(address), async (client) => {
    const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
    return !('processID' in client && client.processID === rows[0]?.pid);
  });
}

async function requireNotification(listener: pg.Client, sender: pg.Client): Promise<void> {
  const channel = `probe_${randomUUID().replaceAll('-', '')}`;
  const heard = new Promise((resolve) => listener.once('notification', resolve));
  await listener.query(`listen ${channel}`);
  await sender.query(`notify ${channel}`);
  await withDeadline(heard, NOTIFICATION_DEADLINE_MS, 'LISTEN').finally(() =>
    listener.query(`unlisten ${channel}`),
  );
}

async function requireSearchPath(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ search_path: string }>('show search_path');
  if (rows[0]?.search_path !== QUEUE_SCHEMA) throw new Error('startup options are ignored');
}

/** Tries what the queues on Postgres need from a session, and throws if the pooler breaks it. */
export async function requireSessions(address: PostgresAddress): Promise<void> {
  const options = connectionOptions(address);
  try {
    await withConnection(options, (listener) =>
      withConnection(options, (sender) => requireNotification(listener, sender)),
    );
    const likeQueues = { ...options, options: `-c search_path=${QUEUE_SCHEMA}` };
    await withConnection(likeQueues, requireSearchPath);
  } catch (cause) {
    const message = `${nameSetting('database.url')} leads to a connection pooler, through which the queues cannot run on Postgres (${describeError(cause)}); set ${nameSetting('redis.url')}, or connect to Postgres directly`;
    throw new CodeForgeError('bad_config', message, { cause });
  }
}
