import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type pg from 'pg';
import type { TakeTurn } from './broker.ts';

// Both keep the time of every hit in the window, on the server's clock, and count no refused one.

const TAKE_IN_REDIS = `
local limit, window = tonumber(ARGV[1]), tonumber(ARGV[2])
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
redis.call('ZREMRANGEBYSCORE', KEYS[1], 0, now - window)
if redis.call('ZCARD', KEYS[1]) >= limit then
  return redis.call('ZRANGE', KEYS[1], -limit, -limit, 'WITHSCORES')[2] + window - now
end
redis.call('ZADD', KEYS[1], now, ARGV[3])
redis.call('PEXPIRE', KEYS[1], window)
return 0`;

const RECENT = `array(select hit from unnest(w.hits) hit where hit > now() - $3 * interval '1 ms')`;

const TAKE_IN_POSTGRES = `
insert into rate_windows as w values ($1, array[now()])
on conflict (key) do update set hits = ${RECENT} || now() where cardinality(${RECENT}) < $2`;

const WAIT_IN_POSTGRES = `
select extract(epoch from hit - now())::float8 * 1000 + $3 as ms
from rate_windows, unnest(hits) hit where key = $1 order by hit desc offset $2::int - 1 limit 1`;

export function postgresTurns(pool: pg.Pool): TakeTurn {
  return async (key, limit, windowMs) => {
    const values = [key, limit, windowMs];
    if ((await pool.query(TAKE_IN_POSTGRES, values)).rowCount === 1) return 0;
    const { rows } = await pool.query<{ ms: number }>(WAIT_IN_POSTGRES, values);
    return Math.max(1, rows[0]?.ms ?? 1);
  };
}

/** While Redis is away, `fallback` keeps a window of its own, so the limit still holds. */
export function redisTurns(redis: Redis, prefix: string, fallback: TakeTurn): TakeTurn {
  return (key, limit, windowMs) =>
    redis
      .eval(TAKE_IN_REDIS, 1, `${prefix}:rate:${key}`, limit, windowMs, randomUUID())
      .then(Number, () => fallback(key, limit, windowMs));
}
