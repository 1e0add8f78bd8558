import { z } from 'zod';
import { processesUsing } from '../../processes.ts';
import { waitForEnd } from '../../wait-for.ts';
import type { Cluster } from '../cluster/cluster.ts';
import type { Spend } from './evidence.ts';
import type { RunEvidence } from './run-checks.ts';

const UNFINISHED = `select id from tasks where due_at is not null or finished_at is null
  union all select id from outbox where due_at is not null
  union all select id from workflow_runs where finished_at is null`;

const SPEND_BY_REPO = `select repo_url as repo, sum(requests)::float8 as turns,
  sum(input_tokens)::float8 as input, sum(output_tokens)::float8 as output from spend group by 1`;

const SpendRow = z.object({ repo: z.string(), turns: z.int(), input: z.int(), output: z.int() });

type Leftovers = Pick<RunEvidence, 'stuck' | 'orphans'>;

/** Waits for the queues to empty and the agents to exit, and lists anything that remains. */
export async function findLeftovers({ servers, workers, dataDirs }: Cluster): Promise<Leftovers> {
  async function list(): Promise<Leftovers> {
    const stuck = (await servers.query(UNFINISHED)).map(({ id }) => String(id));
    const orphans = processesUsing(...dataDirs)
      .filter(({ pid }) => !workers.some(({ current }) => current?.pid === pid))
      .map(({ pid, command }) => `${pid} ${command}`);
    return { stuck, orphans };
  }
  await Promise.all(workers.map((worker) => worker.ready()));
  return waitForEnd('all work to finish', async () => {
    const found = await list();
    return found.stuck.length + found.orphans.length === 0 && found;
  }).catch(list);
}

export async function readSpendTable({ servers }: Cluster): Promise<Map<string, Spend>> {
  const rows = z.array(SpendRow).parse(await servers.query(SPEND_BY_REPO));
  return new Map(rows.map(({ repo, ...spend }) => [repo, spend]));
}

export async function countTasks({ servers }: Cluster): Promise<number> {
  return Number((await servers.query('select count(*) from tasks'))[0]?.count);
}
