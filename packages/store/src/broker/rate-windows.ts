import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type pg from 'pg';
import { z } from 'zod';
import { batched } from '../batch.ts';
import type { RateLimiter } from './broker.ts';

// The Redis and Postgres rate limiters both store the time of every hit in the window, by the
// server's clock. Neither counts a rejected hit.

/**
 * This script handles several hits at once. KEYS has one key for each hit. ARGV has a unique id,
 * followed by a limit, a window and the number to count (0 or 1) for each hit.
 */
const TAKE_IN_REDIS = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local waits = {}
for i, key in ipairs(KEYS) do
  local limit, window = tonumber(ARGV[3 * i - 1]), tonumber(ARGV[3 * i])
  redis.call('ZREMRANGEBYSCORE', key, 0, now - window)
  if redis.call('ZCARD', key) >= limit then
    waits[i] = redis.call('ZRANGE', key, -limit, -limit, 'WITHSCORES')[2] + window - now
  elseif ARGV[3 * i + 1] == '0' then
    waits[i] = 0
  else
    redis.call('ZADD', key, now, ARGV[1] .. i)
    redis.call('PEXPIRE', key, window)
    waits[i] = 0
  end
end
return waits`;

const Waits = z.array(z.number());

const takeInRedis = batched(async (redis: Redis, hits: [key: string, ...rule: number[]][]) => {
  const keys = hits.map(([key]) => key);
  const rules = hits.flatMap(([, ...rule]) => rule);
  return Waits.parse(await redis.eval(TAKE_IN_REDIS, keys.length, ...keys, randomUUID(), ...rules));
});

const RECENT = `array(select hit from unnest(w.hits) hit where hit > now() - $3 * interval '1 ms')`;

const TAKE_IN_POSTGRES = `
insert into rate_windows as w values ($1, array[now()])
on conflict (key) do update set hits = ${RECENT} || now() where cardinality(${RECENT}) < $2`;

const WAIT_IN_POSTGRES = `
select extract(epoch from hit - now())::float8 * 1000 + $3 as ms
from rate_windows, unnest(hits) hit where key = $1 order by hit desc offset $2::int - 1 limit 1`;

export function createPostgresRateLimiter(pool: pg.Pool): RateLimiter {
  return async (key, limit, windowMs, { isProbe } = { isProbe: false }) => {
    const values = [key, limit, windowMs];
    if (!isProbe && (await pool.query(TAKE_IN_POSTGRES, values)).rowCount === 1) return 0;
    const { rows } = await pool.query<{ ms: number }>(WAIT_IN_POSTGRES, values);
    return Math.max(isProbe ? 0 : 1, rows[0]?.ms ?? 0);
  };
}

/** While Redis is down, `fallback` counts hits in its own window, so the limit still applies. */
export function createRedisRateLimiter(
  redis: Redis,
  prefix: string,
  fallback: RateLimiter,
): RateLimiter {
  return (key, limit, windowMs, options) =>
    takeInRedis(redis, [`${prefix}:rate:${key}`, limit, windowMs, options?.isProbe ? 0 : 1]).then(
      Number,
      () => fallback(key, limit, windowMs, options),
    );
}
