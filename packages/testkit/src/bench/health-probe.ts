// The probe runs in a thread of its own, so that building and sending the load does not delay it.
import { once } from 'node:events';
import { Worker, parentPort, workerData } from 'node:worker_threads';
import { Pool } from 'undici';
import { z } from 'zod';

const INTERVAL_MS = 20;

const HealthAnswer = z.object({ status: z.number(), ms: z.number() });
type HealthAnswer = z.infer<typeof HealthAnswer>;

/** Asks at a fixed rate without waiting for answers, so a stall counts for as long as it lasts. */
async function probe(url: string, stopped: Promise<unknown>): Promise<HealthAnswer[]> {
  const pool = new Pool(url);
  async function ask(): Promise<HealthAnswer> {
    const startedAt = performance.now();
    const { statusCode, body } = await pool.request({ method: 'GET', path: '/health' });
    await body.dump();
    return { status: statusCode, ms: performance.now() - startedAt };
  }
  await ask();
  const answers: Promise<HealthAnswer>[] = [];
  const timer = setInterval(() => answers.push(ask()), INTERVAL_MS);
  parentPort?.postMessage('ready', []);
  await stopped;
  clearInterval(timer);
  return Promise.all(answers);
}

/** Returns how a gateway's `/health` answered while `work` ran. */
export async function probeHealthDuring(
  url: string,
  work: () => Promise<void>,
): Promise<HealthAnswer[]> {
  const thread = new Worker(import.meta.filename, { workerData: url });
  try {
    await once(thread, 'message');
    const [[answers]] = await Promise.all([
      once(thread, 'message'),
      work().then(() => thread.postMessage('stop', [])),
    ]);
    return z.array(HealthAnswer).parse(answers);
  } finally {
    await thread.terminate();
  }
}

if (parentPort) parentPort.postMessage(await probe(workerData, once(parentPort, 'message')), []);
