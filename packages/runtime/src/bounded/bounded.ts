import { AsyncLocalStorage } from 'node:async_hooks';
import { isUint8Array } from 'node:util/types';
import { deserialize, serialize } from 'node:v8';
import { CodeForgeError } from '../errors.ts';
import { freeBytes } from '../free-bytes.ts';
import { FairQueue } from './fair-queue.ts';
import { HelperProcess, type Job, type JobOutcome } from './helper-process.ts';

/** Work was stopped at the limit of its time or memory. Trying it again would end the same way. */
export class TooCostlyError extends CodeForgeError {
  constructor(problem: string, field?: string) {
    const details = field ? { fields: { [field]: problem } } : {};
    super('invalid_input', field ? `${field}: ${problem}` : problem, details);
  }
}

/** Who pays for costly work. */
export interface CostAccount {
  /** Owners take turns at the helper process. */
  owner: string;
  /** Is called before each job waits and again before it starts. It throws to refuse the job. */
  admit?(): Promise<void>;
}

// Like Node's own thread pool, there is one helper and one queue for the whole process.
const helper = new HelperProcess();
const queue = new FairQueue();
const accounts = new AsyncLocalStorage<CostAccount>();

/** Charges all the bounded work that `work` leads to, however deep in its calls, to an account. */
export function chargeTo<Result>(account: CostAccount, work: () => Result): Result {
  return accounts.run(account, work);
}

async function runJob(createJob: () => Job): Promise<JobOutcome> {
  const account = accounts.getStore();
  await account?.admit?.();
  using _turn = await queue.takeTurn(account?.owner ?? '');
  await account?.admit?.();
  const job = createJob();
  using _args = { [Symbol.dispose]: () => freeBytes(job.args) };
  const outcome = await helper.run(job);
  // Jobs are pure, so one whose helper was killed from outside can run again.
  return outcome.status === 'lost' ? await helper.run(job) : outcome;
}

/**
 * Wraps a pure function whose cost a user controls, so that it cannot hold the event loop. It runs
 * in a helper process, with two seconds of processor time, half a second more for each megabyte of
 * its arguments, and a 256 MB heap. Past that it throws a `TooCostlyError` with `problem`.
 *
 * The module at `moduleUrl` must export `work` under its own name, and should import little, because
 * the helper loads it too. Arguments and result are copied as by `structuredClone`.
 */
export function bounded<Args extends unknown[], Result>(
  moduleUrl: string,
  work: (...args: Args) => Result | Promise<Result>,
  { problem, field }: { problem: string; field?: string },
): (...args: Args) => Promise<Result> {
  return async (...args) => {
    const last = args.at(-1);
    const raw = isUint8Array(last) ? last : undefined;
    const outcome = await runJob(() => ({
      moduleUrl,
      name: work.name,
      args: serialize(raw ? args.slice(0, -1) : args),
      raw,
    }));
    switch (outcome.status) {
      case 'returned':
        return deserialize(outcome.value);
      case 'refused':
        throw new CodeForgeError(outcome.code, outcome.message, { fields: outcome.fields });
      case 'too_costly':
        throw new TooCostlyError(problem, field);
      case 'threw':
        throw Object.assign(new Error(outcome.message), { stack: outcome.stack });
      case 'lost':
        throw new Error(`the helper process for costly work failed: ${outcome.reason}`);
    }
  };
}

/** For `catch`: gives a fallback for work that was too costly, and throws any other error again. */
export function ifTooCostly<Fallback>(
  fallback: (error: TooCostlyError) => Fallback,
): (error: unknown) => Fallback {
  return (error) => {
    if (error instanceof TooCostlyError) return fallback(error);
    throw error;
  };
}
