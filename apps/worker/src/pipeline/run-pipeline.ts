import type { Run } from '../run/run.ts';
import { fetchSource } from './fetch/fetch-source.ts';
import { prepareRun } from './prepare/prepare-run.ts';
import { storeResult } from './store/store-result.ts';

/** Takes a run through its stages. What differs between runs is in their kinds, under `kinds/`. */
export async function runPipeline(run: Run): Promise<void> {
  const source = await fetchSource(run);
  const context = await prepareRun(run, source);
  const draft = await run.kind.work(context);
  const result = await run.kind.check(context, draft);
  await storeResult(context, result);
}
