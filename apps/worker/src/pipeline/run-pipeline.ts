import { allEnded } from '@codeforge/runtime';
import type { Run } from '../run/run.ts';
import { fetchSource, openSource } from './fetch/fetch-source.ts';
import { prepareEarly } from './prepare/prepare-early.ts';
import { prepareRun } from './prepare/prepare-run.ts';
import { isKept, storeResult } from './store/store-result.ts';

/** Takes a run through its five stages. Everything that differs between runs is in `run.kind`. Returns whether to keep its workspace. */
export async function runPipeline(run: Run): Promise<boolean> {
  // 1. Fetch. The sandbox starts meanwhile.
  const repo = await openSource(run);
  const [source, early] = await allEnded([fetchSource(run, repo), prepareEarly(run, repo.mirror)]);
  // 2. Prepare the settings, the checkout and the agent.
  const context = await prepareRun(run, source, early);
  try {
    // 3. Work: run the agent or the command.
    const draft = await run.kind.work(context);
    // 4. Validate or verify the draft.
    const result = await run.kind.check(context, draft);
    // 5. Store the result, with the outbox jobs that follow from it.
    await storeResult(context, result);
    return isKept(context);
  } catch (error) {
    await context.checkpoints.saveAfterStop();
    throw error;
  }
}
