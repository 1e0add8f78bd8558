import { startEmbeddedPostgres } from '@codeforge/store';
import { execa } from 'execa';
import { findChromium } from '../browser/find-chromium.ts';
import { canKustomize } from '../deploy/render-kustomization.ts';
import { runTool } from '../deploy/run-tool.ts';
import { ownScratch } from '../harness.ts';
import { SYSTEM_PATH, scratchDir } from '../scratch.ts';
import { findMise } from './node-mirror.ts';
import { findNginx } from './nginx.ts';
import { findPgBouncer } from './pgbouncer.ts';
import { startRedis } from './redis-server.ts';
import { findOtherPostgres } from './system-postgres.ts';

/** Jest loads set-up and teardown separately, so the servers to stop are kept on the global object. */
declare global {
  var testServers: AsyncDisposableStack | undefined;
}

async function canSandbox(): Promise<boolean> {
  const args = ['--unshare-all', '--ro-bind', '/', '/', '--proc', '/proc', 'true'];
  return !(await execa('bwrap', args, { env: { PATH: SYSTEM_PATH }, reject: false })).failed;
}

function reportMissing(what: string, remedy: string): void {
  if (process.env.CI) throw new Error(`${what} is missing, and CI may skip nothing. ${remedy}`);
  const warn = (): void =>
    console.warn(`\n!!! The tests that need ${what} are SKIPPED. ${remedy}\n`);
  warn();
  process.on('exit', warn);
}

/** Starts the servers that the integration tests share, and passes their URLs in the environment. */
export default async function setUp(): Promise<void> {
  await using servers = new AsyncDisposableStack();
  servers.use(ownScratch('codeforge-test'));

  const postgres = await startEmbeddedPostgres(scratchDir('postgres'), {
    fsync: 'off',
    max_connections: '400',
  });
  servers.defer(() => postgres.stop());
  process.env.TEST_POSTGRES_URL = postgres.url;

  const redis = await startRedis();
  if (redis) {
    servers.defer(() => redis.stop());
    process.env.TEST_REDIS_URL = redis.url;
  } else {
    reportMissing('Redis', 'Install redis-server, or start Docker.');
  }

  const otherPostgres = await findOtherPostgres();
  if (otherPostgres) process.env.TEST_OTHER_POSTGRES = otherPostgres;
  else reportMissing('a Postgres of another major version', 'On Debian, install postgresql.');

  if (!findPgBouncer()) reportMissing('PgBouncer', 'Install pgbouncer.');
  if (!findMise())
    reportMissing('mise', 'Run deploy/image/unpack-mise.sh with a folder on the PATH.');
  if (!findNginx()) reportMissing('nginx', 'Install nginx.');
  if (!findChromium()) reportMissing('Chromium', 'Install it, or put `chromium` on the PATH.');
  if (await canSandbox()) process.env.TEST_HAS_SANDBOX = '1';
  else reportMissing('the sandbox', 'On Linux, install bubblewrap and allow user namespaces.');

  const [kustomizes, promtool] = await Promise.all([
    canKustomize(),
    runTool('promtool', ['--version']),
  ]);
  if (kustomizes) process.env.TEST_HAS_KUBECTL = '1';
  else reportMissing('kubectl', 'Install kubectl 1.27 or newer.');
  if (promtool.failed) reportMissing('promtool', 'It comes with Prometheus.');
  else process.env.TEST_HAS_PROMTOOL = '1';
  globalThis.testServers = servers.move();
}
