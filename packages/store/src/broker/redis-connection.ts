import { CodeForgeError, describeError, nameSetting, type Config } from '@codeforge/runtime';
import { Redis, type RedisOptions } from 'ioredis';
import { adviseOnTls } from '../tls-advice.ts';

const COMMAND_TIMEOUT_MS = 2000;
const SENTINEL_PORT = 26379;

export interface RedisSettings extends Omit<Config['redis'], 'url'> {
  url: string;
  /** The certificate authorities to trust, if Node's own are not enough. */
  authorities?: string[];
}

type Options = Pick<
  RedisOptions,
  | 'tls'
  | 'reconnectOnError'
  | 'name'
  | 'sentinels'
  | 'sentinelPassword'
  | 'sentinelTLS'
  | 'sentinelCommandTimeout'
  | 'sentinelRetryStrategy'
  | 'enableTLSForSentinelMode'
  | 'failoverDetector'
> & { retryStrategy: (tries: number) => number };

const retryStrategy = (tries: number): number => Math.min(tries * 100, 2000);

function parseSentinel(address: string): { host: string; port: number } {
  const { hostname, port } = new URL(`redis://${address}`);
  return { host: hostname.replaceAll(/[[\]]/g, ''), port: Number(port || SENTINEL_PORT) };
}

/** Returns the options that every connection needs besides the URL. */
export function redisOptions(settings: RedisSettings): Options {
  const { protocol, hostname } = new URL(settings.url);
  const tls = protocol === 'rediss:' ? { ca: settings.authorities } : undefined;
  // After a failover, a connection can lead to a former master, which is now a replica.
  const reconnectOnError = ({ message }: Error): boolean => message.includes('READONLY');
  const common = { tls, retryStrategy, reconnectOnError };
  if (!settings.sentinels?.length) return common;
  return {
    ...common,
    name: hostname,
    sentinels: settings.sentinels.map(parseSentinel),
    sentinelPassword: settings.sentinel_password,
    sentinelTLS: tls,
    enableTLSForSentinelMode: tls !== undefined,
    sentinelCommandTimeout: COMMAND_TIMEOUT_MS,
    sentinelRetryStrategy: retryStrategy,
    // A master that hangs closes no connection, so the Sentinels' announcement has to.
    failoverDetector: true,
  };
}

/** Both of these modes answer a PING, and would then refuse the queues' commands. */
async function requirePlainServer(client: Redis): Promise<void> {
  const mode = /^(?:redis|server)_mode:(\w+)/m.exec(await client.info('server'))?.[1];
  const url = nameSetting('redis.url');
  if (mode === 'cluster') {
    const message = `${url} leads to a Redis Cluster, which is not supported; use a single Redis, with Sentinel if it must fail over, or unset it to run the queues on Postgres`;
    throw new CodeForgeError('bad_config', message);
  }
  if (mode === 'sentinel') {
    const message = `${url} leads to a Sentinel; list it in ${nameSetting('redis.sentinels')}, and use the master's name as the URL's host`;
    throw new CodeForgeError('bad_config', message);
  }
}

function explainFailure(settings: RedisSettings, cause: unknown): CodeForgeError {
  if (cause instanceof CodeForgeError) return cause;
  // The client does not tell why a Sentinel's TLS handshake failed.
  const tls = settings.url.startsWith('rediss:') ? `, and ${nameSetting('network.ca_file')}` : '';
  const sentinels = settings.sentinels?.length
    ? `, whose host must be the master's name, and ${nameSetting('redis.sentinels')}${tls}`
    : '';
  const message = `cannot reach Redis (${describeError(cause)}); check ${nameSetting('redis.url')}${sentinels}${adviseOnTls(cause)}`;
  return new CodeForgeError('unavailable', message, { cause });
}

/**
 * Connects a client whose commands fail at once while Redis is down. Nothing is lost, because
 * Postgres is the source of truth. Only the first connection is not retried.
 */
export async function connectRedis(settings: RedisSettings): Promise<Redis> {
  let hasConnected = false;
  const client = new Redis(settings.url, {
    ...redisOptions(settings),
    lazyConnect: true,
    enableOfflineQueue: false,
    commandTimeout: COMMAND_TIMEOUT_MS,
    sentinelRetryStrategy: (tries) => (hasConnected ? retryStrategy(tries) : null),
  });
  // The first error event names the cause. The rejection says only that the connection closed.
  let firstError: unknown;
  client.on('error', (error) => (firstError ??= error));
  try {
    await client.connect();
    await requirePlainServer(client);
  } catch (error) {
    client.disconnect();
    throw explainFailure(settings, error instanceof CodeForgeError ? error : (firstError ?? error));
  }
  hasConnected = true;
  return client;
}
