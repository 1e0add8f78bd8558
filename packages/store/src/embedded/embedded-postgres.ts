import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { CodeForgeError, findFreePort, nameSetting } from '@codeforge/runtime';
import { ensureCluster, type ClusterChoice } from './postgres-files.ts';

export interface EmbeddedPostgres {
  url: string;
  /** Resolves with the end of the server's log when the server exits for any reason. */
  exited: Promise<string>;
  stop(): Promise<void>;
}

const READY = /ready to accept (read-only )?connections/;
const LOG_TAIL_CHARACTERS = 2000;

/**
 * This script runs a command, and interrupts it when our end of the script's standard input closes.
 * The kernel closes that pipe however we exit, so even SIGKILL leaves no server behind.
 */
const RUN_UNTIL_STDIN_CLOSES = `
exec 3<&0
"$@" </dev/null 3<&- & server=$!
{ read -r _ <&3; kill -INT $server; } >/dev/null 2>&1 & watcher=$!
wait $server
kill $watcher 2>/dev/null`;

function explainFailure(log: string): CodeForgeError {
  const message = log.includes('postmaster.pid')
    ? `another CodeForge is using this data folder; stop it, or change ${nameSetting('data_dir')}`
    : `the embedded Postgres did not start:\n${log.trim()}`;
  return new CodeForgeError('bad_config', message);
}

/**
 * Starts a Postgres server that keeps its data in `dir` and listens on loopback. It uses a free
 * port unless `settings` names one.
 */
export async function startEmbeddedPostgres(
  dir: string,
  settings: Record<string, string> = {},
  choice: ClusterChoice = {},
): Promise<EmbeddedPostgres> {
  const { binDir, clusterDir, password, user } = await ensureCluster(dir, choice);
  const port = settings.port ?? (await findFreePort());
  const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  const address = ['-h', '127.0.0.1', '-p', String(port), '-k', ''];
  const argv = [join(binDir, 'postgres'), '-D', clusterDir, ...address, ...flags];
  // The server gets its own process group, so that Ctrl-C does not stop it while we still need it.
  const child = spawn('/bin/sh', ['-c', RUN_UNTIL_STDIN_CLOSES, 'sh', ...argv], {
    ...user,
    cwd: '/',
    env: { LC_ALL: 'C' },
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
  });

  let log = '';
  const ready = Promise.withResolvers<void>();
  child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
    if (READY.test(log + chunk)) ready.resolve();
    log = (log + chunk).slice(-LOG_TAIL_CHARACTERS);
  });
  const exited = once(child, 'close').then(() => log);
  exited.then(() => ready.reject(explainFailure(log)), ready.reject);
  await ready.promise;

  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    exited,
    async stop() {
      child.stdin.destroy();
      await exited;
    },
  };
}
