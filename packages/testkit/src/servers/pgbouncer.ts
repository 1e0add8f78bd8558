import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Stoppable } from '@codeforge/runtime';
import { execa } from 'execa';
import which from 'which';
import { SYSTEM_PATH, scratchDir } from '../scratch.ts';
import { waitFor } from '../wait-for.ts';
import { findSteadyPort } from './steady-port.ts';

export function findPgBouncer(): string | undefined {
  return which.sync('pgbouncer', { path: `${SYSTEM_PATH}:/usr/sbin`, nothrow: true }) ?? undefined;
}

export interface PgBouncer extends Stoppable {
  /** Returns the URL of the same database through the pooler. */
  urlFor(databaseUrl: string): string;
}

/** Starts PgBouncer in front of a Postgres. Apart from the mode, its pools have their defaults. */
export async function startPgBouncer(
  serverUrl: string,
  mode: 'transaction' | 'session',
): Promise<PgBouncer> {
  const program = findPgBouncer();
  if (!program) throw new Error('pgbouncer is missing; install it');
  const { hostname, port: serverPort, username, password } = new URL(serverUrl);
  const [cwd, port] = [scratchDir('pgbouncer'), await findSteadyPort()];
  await writeFile(join(cwd, 'users.txt'), `"${username}" "${password}"\n`);
  await writeFile(
    join(cwd, 'pgbouncer.ini'),
    `[databases]
* = host=${hostname} port=${serverPort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users.txt
pool_mode = ${mode}
`,
  );
  // PgBouncer refuses to run as root.
  const user = process.getuid?.() === 0 ? ['--user', 'nobody'] : [];
  const server = execa(program, [...user, 'pgbouncer.ini'], {
    cwd,
    extendEnv: false,
    reject: false,
  });
  let log = '';
  server.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()));
  await Promise.race([
    waitFor('PgBouncer to start', () => log.includes('process up')),
    server.then(() => Promise.reject(new Error(`PgBouncer exited: ${log}`))),
  ]);
  return {
    urlFor: (databaseUrl) => Object.assign(new URL(databaseUrl), { port }).href,
    async stop() {
      // From version 1.23, SIGTERM waits for the clients to leave.
      server.kill('SIGKILL');
      await server;
    },
  };
}
