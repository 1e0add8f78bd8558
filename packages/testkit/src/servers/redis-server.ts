import { existsSync, readdirSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureFolder, findFreePort, type Stoppable } from '@codeforge/runtime';
import { execa } from 'execa';
import which from 'which';
import { scratchDir } from '../scratch.ts';
import { waitFor } from '../wait-for.ts';

const UNPACKED = join(import.meta.dirname, '../../node_modules/.cache/redis');
const DEBIAN_PACKAGES = ['redis-server', 'redis-tools', 'libjemalloc2', 'liblzf1'];

export interface RedisServer extends Stoppable {
  url: string;
}

export interface RedisProgram {
  path: string;
  env: Record<string, string>;
}

/** Debian's packages can be fetched and unpacked without root. */
async function unpackRedis(): Promise<RedisProgram> {
  await ensureFolder(UNPACKED, async (cwd) => {
    await mkdir(cwd);
    await execa('apt-get', ['download', ...DEBIAN_PACKAGES], { cwd });
    for (const deb of readdirSync(cwd)) await execa('dpkg', ['-x', deb, '.'], { cwd });
  });
  const lib = join(UNPACKED, 'usr/lib');
  const folders = existsSync(lib) ? readdirSync(lib).map((name) => join(lib, name)) : [];
  const program = {
    path: join(UNPACKED, 'usr/bin/redis-server'),
    env: { LD_LIBRARY_PATH: folders.join(':') },
  };
  await execa(program.path, ['--version'], { env: program.env });
  return program;
}

async function findRedisProgram(): Promise<RedisProgram | undefined> {
  const path = await which('redis-server', { nothrow: true });
  return path ? { path, env: {} } : unpackRedis().catch(() => undefined);
}

export async function getRedisProgram(): Promise<RedisProgram> {
  const program = await findRedisProgram();
  if (!program) throw new Error('redis-server is missing; install it');
  return program;
}

export interface RedisProcess extends Stoppable {
  signal(signal: NodeJS.Signals): void;
  /** Waits until the server has logged something that matches. */
  logs(pattern: RegExp): Promise<unknown>;
}

/** Starts a server or a Sentinel, and waits until it listens. */
export async function spawnRedis(
  { path, env }: RedisProgram,
  args: string[],
): Promise<RedisProcess> {
  const server = execa(path, args, {
    cwd: scratchDir('redis'),
    env,
    extendEnv: false,
    reject: false,
  });
  let log = '';
  server.stdout.on('data', (chunk: Buffer) => (log += chunk.toString()));
  const logs = (pattern: RegExp): Promise<unknown> =>
    waitFor(`Redis to log ${pattern}`, () => pattern.test(log));
  await logs(/ready to accept connections|\+monitor master/i);
  return {
    logs,
    signal: (signal) => void server.kill(signal),
    async stop() {
      server.kill();
      server.kill('SIGCONT');
      await server;
    },
  };
}

export async function runRedis(program: RedisProgram, wantedPort?: number): Promise<RedisServer> {
  const port = wantedPort ?? (await findFreePort());
  const address = ['--bind', '127.0.0.1', '--port', `${port}`];
  const args = [...address, '--save', '', '--maxmemory-policy', 'noeviction'];
  return { ...(await spawnRedis(program, args)), url: `redis://127.0.0.1:${port}` };
}

async function runRedisContainer(): Promise<RedisServer> {
  const { GenericContainer } = await import('testcontainers');
  const container = await new GenericContainer('redis:7-alpine').withExposedPorts(6379).start();
  return {
    url: `redis://${container.getHost()}:${container.getMappedPort(6379)}`,
    async stop() {
      await container.stop();
    },
  };
}

/** From the PATH, else from unpacked packages, else in a container. */
export async function startRedis(): Promise<RedisServer | undefined> {
  const program = await findRedisProgram();
  return program ? runRedis(program) : runRedisContainer().catch(() => undefined);
}
