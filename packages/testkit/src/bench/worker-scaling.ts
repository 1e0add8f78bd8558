import { pause } from '@codeforge/runtime';
import type { Api } from '../stack/api.ts';
import { startBenchStack, type BenchStack } from './bench-stack.ts';
import { median, type Figure } from './figures.ts';

const SLOTS_PER_WORKER = 2;
const MODEL_MS = 10_000;

/** Waits for the tasks, and returns the times at which they ended, in order. */
async function awaitEnds(client: Api, ids: string[]): Promise<number[]> {
  const endsMs: number[] = [];
  for (const id of ids) {
    await client.replay(id);
    const { status, error, finished_at = '' } = await client.getTask(id);
    if (status !== 'completed') throw new Error(`a task failed: ${error}`);
    endsMs.push(Date.parse(finished_at));
  }
  return endsMs.toSorted((a, b) => a - b);
}

/**
 * Measures tasks per minute. For steady traffic, the first tasks are spread over one model turn and
 * the rest queue behind them; the rate comes from the median time for all slots to finish one task.
 * In a burst, every slot starts its CLI at once, and the rate is taken over the whole time.
 */
async function measureRates(
  { client, workers }: BenchStack,
  task: object,
): Promise<{ steady: number; burst: number }> {
  const slots = workers.length * SLOTS_PER_WORKER;
  const ids: string[] = [];
  while (ids.length < slots * 3) {
    ids.push(await client.createTask(task));
    if (ids.length < slots) await pause(MODEL_MS / slots);
  }
  const endsMs = await awaitEnds(client, ids);
  const turnsMs = endsMs.slice(slots).map((end, index) => end - (endsMs[index] ?? 0));

  const burstAt = Date.now();
  const burst = await Promise.all(Array.from({ length: slots }, () => client.createTask(task)));
  const burstMs = Math.max(...(await awaitEnds(client, burst))) - burstAt;
  return { steady: (slots * 60_000) / median(turnsMs), burst: (slots * 60_000) / burstMs };
}

export async function measureWorkerScaling(): Promise<Figure[]> {
  await using stack = await startBenchStack({
    workers: 1,
    settings: { 'workers.concurrency': SLOTS_PER_WORKER },
  });
  stack.model.script(() => ({ text: 'Done.', after: pause(MODEL_MS) }));
  const task = {
    repo_url: stack.github.createRepo({ a: '1\n' }).cloneUrl,
    provider_key: 'github',
    prompt: 'Go',
  };
  const one = await measureRates(stack, task);
  await Promise.all([1, 2, 3].map(() => stack.addWorker()));
  const four = await measureRates(stack, task);
  const compare = (traffic: keyof typeof one): Omit<Figure, 'measure'> => ({
    unit: '/min',
    value: four[traffic],
    baseline: { name: '1 worker', value: one[traffic] },
  });
  return [
    {
      measure: 'Tasks done by 4 workers of 2 slots',
      ...compare('steady'),
      target: { atLeast: 3.5 },
    },
    { measure: 'The same in one burst', ...compare('burst') },
  ];
}
