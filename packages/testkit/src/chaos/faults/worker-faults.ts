import { gunzipSync } from 'node:zlib';
import { pause } from '@codeforge/runtime';
import { z } from 'zod';
import { scratchDir } from '../../scratch.ts';
import { ProductProcess } from '../../stack/product-process.ts';
import { waitForEnd } from '../../wait-for.ts';
import type { Cluster } from '../cluster/cluster.ts';
import type { Supervised } from '../cluster/supervised.ts';
import type { ChaosContext } from '../context.ts';
import { receiptOf, type Item } from '../item.ts';
import type { FaultPlan, InjectedFault, Moment } from './fault-types.ts';

const WRONG_KEY = Buffer.alloc(32, 'another').toString('base64');

const Held = z.object({ kind: z.enum(['tasks', 'outbox']), id: z.string(), worker_id: z.string() });
type Held = z.infer<typeof Held>;

/**
 * Selects the outbox job that a worker holds for an item if `$3` is true, or else the item's task.
 * Jobs that only set a commit status or advance a run are ignored.
 */
const HELD_FOR_ITEM = `
  select 'outbox' as kind, outbox.id, outbox.worker_id from outbox left join tasks on tasks.id = task_id
  where outbox.worker_id is not null and errand ->> 'kind' not in ('report_status', 'advance_run')
    and (repo_url = $1 or errand ->> 'runId' = $2) and $3
  union all
  select 'tasks', id, worker_id from tasks where worker_id is not null and repo_url = $1 and not $3`;

const IN_AN_OUTBOX_JOB = /^(after (the|posting|opening)|between)/;

/**
 * Finds the worker that holds an item's work. There is none if another fault has already hit that
 * worker.
 */
async function findHolder(
  cluster: Cluster,
  item: Item,
  moment: Moment,
): Promise<{ held: Held; worker: Supervised } | undefined> {
  const values = [
    item.repo.cloneUrl,
    item.stream?.path.split('/')[1],
    IN_AN_OUTBOX_JOB.test(moment),
  ];
  const held = Held.optional().parse((await cluster.servers.query(HELD_FOR_ITEM, values))[0]);
  const worker = cluster.workers.find(
    ({ current, workerId }) => held && current?.isRunning && workerId === held.worker_id,
  );
  if (!worker?.isImpaired) return held && worker && { held, worker };
  await pause(500);
  return findHolder(cluster, item, moment);
}

/** Waits until a stored checkpoint holds the result of the item's first edit. */
async function awaitCheckpoint({ servers }: Cluster, item: Item): Promise<void> {
  const select = `select open_conversation as conversation from checkpoints
    join tasks on tasks.id = task_id where repo_url = $1`;
  await waitForEnd('a checkpoint', async () => {
    const conversation = (await servers.query(select, [item.repo.cloneUrl]))[0]?.conversation;
    return Buffer.isBuffer(conversation) && gunzipSync(conversation).includes(receiptOf(item, 1));
  });
  item.checkpointSeenAtMs = Date.now();
}

/**
 * The worker stays frozen until another worker has finished its work, so it wakes with the most
 * work to repeat.
 */
async function freeze({ servers }: Cluster, worker: Supervised, { kind, id }: Held): Promise<void> {
  worker.current?.signal('SIGSTOP');
  const finished = `select from ${kind} where id = $1 and due_at is null`;
  await waitForEnd(
    'a frozen worker to be replaced',
    async () => (await servers.query(finished, [id])).length > 0,
  ).finally(() => worker.current?.signal('SIGCONT'));
}

/** The disk stays full until the worker has let go of the task and says that it is not ready. */
async function fillDisk(cluster: Cluster, worker: Supervised, held: Held): Promise<void> {
  const disk = cluster.disks.get(worker);
  if (!disk) throw new Error('the worker has no disk of its own');
  const stillHeld = 'select from tasks where id = $1 and worker_id = $2';
  const isReady = async (): Promise<boolean> => {
    const response = await fetch(`${worker.url}/ready`);
    await response.arrayBuffer();
    return response.ok;
  };
  disk.fill();
  await waitForEnd('a worker with a full disk to hand back and fail /ready', async () => {
    // Whatever the worker deletes is taken too.
    disk.fill();
    const rows = await cluster.servers.query(stillHeld, [held.id, held.worker_id]);
    return rows.length === 0 && !(await isReady());
  }).finally(() => disk.free());
  await waitForEnd('a worker to be ready once its disk has room', isReady);
}

export async function injectWorkerFault(
  { cluster, faultLog }: ChaosContext,
  item: Item,
  { fault, moment }: FaultPlan,
): Promise<InjectedFault | undefined> {
  if (moment === 'after a checkpoint') await awaitCheckpoint(cluster, item);
  const found = await findHolder(cluster, item, moment);
  const endsProcess = fault === 'kill the worker' || fault === 'stop the worker';
  if (!found || (endsProcess && found.worker.isSpared)) return undefined;
  const { worker, held } = found;
  const logEnd = faultLog.begin(fault, held.worker_id);
  if (fault === 'stop the worker') return { recovered: worker.end('SIGTERM') };
  if (fault === 'kill the worker') {
    await worker.end('SIGKILL');
    return { recovered: Promise.resolve() };
  }
  worker.isImpaired = true;
  const impair = fault === 'fill the disk' ? fillDisk : freeze;
  const recovered = impair(cluster, worker, held).finally(() => {
    worker.isImpaired = false;
    logEnd();
  });
  return { recovered };
}

/** Starts one more worker, whose `encryption.key` is not the one that sealed the stored keys. */
export async function startWrongKeyWorker(
  { cluster, faultLog, wrongKeyStarts }: ChaosContext,
  _item: Item,
  { fault }: FaultPlan,
): Promise<InjectedFault> {
  await cluster.servers.up();
  const logEnd = faultLog.begin(fault);
  const settings = { data_dir: scratchDir('worker'), 'encryption.key': WRONG_KEY };
  const worker = new ProductProcess(['worker'], { ...cluster.settings, ...settings });
  const recovered = worker
    .ready()
    .then(
      () => worker.stop('SIGKILL'),
      () => worker.stop('SIGKILL'),
    )
    .then((exitCode) => wrongKeyStarts.push({ exitCode, output: worker.output }))
    .finally(logEnd);
  return { recovered };
}
