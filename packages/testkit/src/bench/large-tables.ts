import { createHash } from 'node:crypto';
import { sampleReview } from '../sample-review.ts';
import { SeededRandom } from '../seeded-random.ts';
import { runSql } from '../servers/shared-servers.ts';
import { startBenchStack, type BenchStack } from './bench-stack.ts';
import { interleave, timeMs, type Figure } from './figures.ts';

const SIZES = [500_000, 50_000];
const ROUNDS = { warmUps: 50, rounds: 101 };

/**
 * Inserts finished tasks for one team on 200 repositories. Every second task is a webhook's review.
 */
const FILL = `
  with pulls as (
    insert into pull_requests (id, team_id, repo_url, number)
    select md5('pull' || n)::uuid, (select id from teams), 'https://example.com/acme/app-' || n % 200, n
    from generate_series(2, $1, 2) n
  )
  insert into tasks (id, team_id, status, type, repo_url, prompt, config, result, review_result,
    pull_id, dedupe_key, created_at, started_at, finished_at)
  select md5(n::text)::uuid, (select id from teams), 'completed', case when is_review then 'pr_review' else 'code' end,
    'https://example.com/acme/app-' || n % 200, repeat('Mend it. ', 20), '{"cli": "codex", "timeout_seconds": 300}',
    repeat('Done. ', 30), case when is_review then $2::json end,
    case when is_review then md5('pull' || n)::uuid end, case when is_review then md5('key' || n) end, at, at, at
  from generate_series(1, $1) n,
    lateral (select n % 2 = 0 as is_review, now() - ($1 - n) * interval '1 second' as at) derived`;

const idOf = (n: number): string =>
  createHash('md5')
    .update(`${n}`)
    .digest('hex')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

function timeCall(url: string, init: RequestInit): Promise<number> {
  return timeMs(async () => {
    const response = await fetch(url, init);
    const text = await response.text();
    if (!response.ok || text.includes('"reason"')) throw new Error(`${url} answered ${text}`);
  });
}

async function fill(
  stack: BenchStack,
  size: number,
): Promise<Record<string, () => Promise<number>>> {
  const { client, github, databaseUrl } = stack;
  await runSql(databaseUrl, FILL, [
    size,
    { ...sampleReview(), reviewed_by: '', duration_seconds: 1 },
  ]);
  await runSql(databaseUrl, 'vacuum analyze');
  const random = new SeededRandom('tables');
  const repo = github.createRepo({ a: '1\n' });
  const get = (path: string): Promise<number> =>
    timeCall(`${client.url}/api/v1/${path}`, {
      headers: { authorization: `Bearer ${client.token}` },
    });
  return {
    'Get a task': () => get(`tasks/${idOf(1 + random.below(size))}`),
    'First page of the list': () => get('tasks?total=false'),
    'The same with its `total`': () => get('tasks'),
    'Accept a webhook': () => {
      const { path, ...delivery } = github.delivery(repo.openPull({ a: '2\n' }));
      return timeCall(new URL(path, `${client.url}/api/v1/`).href, { method: 'POST', ...delivery });
    },
  };
}

export async function measureLargeTables(): Promise<Figure[]> {
  await using opened = new AsyncDisposableStack();
  const [large = {}, small = {}] = await Promise.all(
    SIZES.map(async (size) => fill(opened.use(await startBenchStack({ workers: 0 })), size)),
  );
  await runSql(process.env.TEST_POSTGRES_URL ?? '', 'checkpoint');
  const figures: Figure[] = [];
  for (const [name, call] of Object.entries(large)) {
    const [value = 0, baselineValue = 0] = await interleave(ROUNDS, [call, small[name] ?? call]);
    figures.push({
      measure: `${name}, at 500,000 tasks`,
      unit: 'ms',
      value,
      baseline: { name: 'at 50,000', value: baselineValue },
      target: name.includes('total') ? undefined : { atMost: 2 },
    });
  }
  return figures;
}
