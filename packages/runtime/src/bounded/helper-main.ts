// This is the program of the helper process. It runs one job at a time, for its parent only.
import { deserialize, serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { CodeForgeError } from '../errors.ts';
import { LIMIT_SIGNAL, type JobAnswer, type JobMessage } from './protocol.ts';

export const HELPER_PROGRAM = import.meta.filename;

/** The limit is on processor time, so a busy machine does not make a cheap job fail. */
const BASE_CPU_MS = 2000;
const CPU_MS_PER_MB = 500;
/** V8 lets a single huge string pass its heap limit, so the resident size is watched too. */
const MAX_RSS_BYTES = 384 * 2 ** 20;

/**
 * Ends the process when a job is past a limit, even if the parent is gone. It runs in a thread, and
 * is passed there as text, so it cannot use anything outside its own body.
 */
function watch(deadline: Int32Array, maxRssBytes: number, signal: string): void {
  const usedMs = (): number => Object.values(process.cpuUsage()).reduce((a, b) => a + b) / 1000;
  for (;;) {
    Atomics.wait(deadline, 0, 0);
    const deadlineMs = Atomics.load(deadline, 0);
    if (deadlineMs > 0 && (usedMs() > deadlineMs || process.memoryUsage.rss() > maxRssBytes))
      process.kill(process.pid, signal);
    Atomics.wait(deadline, 0, deadlineMs, 20);
  }
}

function allow(deadlineMs: Int32Array, cpuMs: number): Disposable {
  const { user, system } = process.cpuUsage();
  Atomics.store(deadlineMs, 0, (user + system) / 1000 + cpuMs);
  Atomics.notify(deadlineMs, 0);
  return { [Symbol.dispose]: () => Atomics.store(deadlineMs, 0, 0) };
}

async function readInput(bytes: number): Promise<Buffer> {
  const input = Buffer.alloc(bytes);
  let at = 0;
  for await (const chunk of process.stdin.iterator({ destroyOnReturn: false })) {
    input.set(chunk, at);
    if ((at += chunk.length) === bytes) break;
  }
  return input;
}

async function run(
  { moduleUrl, name, argumentBytes, rawBytes }: JobMessage,
  deadlineMs: Int32Array,
): Promise<Uint8Array> {
  const input = await readInput(argumentBytes + (rawBytes ?? 0));
  const raw = rawBytes === undefined ? [] : [input.subarray(argumentBytes)];
  const work = (await import(moduleUrl))[name];
  using _limit = allow(deadlineMs, BASE_CPU_MS + (CPU_MS_PER_MB * input.length) / 2 ** 20);
  return serialize(await work(...deserialize(input.subarray(0, argumentBytes)), ...raw));
}

async function answer(job: JobMessage, deadlineMs: Int32Array): Promise<void> {
  const outcome = await run(job, deadlineMs).then(
    (value) => ({ status: 'returned', value }) as const,
    (error: unknown) => {
      if (!(error instanceof CodeForgeError))
        return { status: 'threw', message: String(error), stack: Object(error).stack } as const;
      const { code, message, fields } = error;
      return { status: 'refused', code, message, fields } as const;
    },
  );
  process.send?.({ ...outcome, rssBytes: process.memoryUsage.rss() } satisfies JobAnswer);
}

function serveParent(): void {
  /** This holds the processor time at which the running job must have ended, or 0 between jobs. */
  const deadlineMs = new Int32Array(new SharedArrayBuffer(4));
  new Worker(`(${String(watch)})(...require('node:worker_threads').workerData)`, {
    eval: true,
    execArgv: [],
    workerData: [deadlineMs, MAX_RSS_BYTES, LIMIT_SIGNAL],
  }).unref();
  // A terminal or a service manager signals the whole group, but the parent may have jobs to finish.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
  process.on('message', (job: JobMessage) => void answer(job, deadlineMs));
  process.on('disconnect', () => process.exit());
}

if (import.meta.main) serveParent();
