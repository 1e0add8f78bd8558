import { CodeForgeError } from '@codeforge/runtime';
import { findSnapshot, listExtraSnapshots, workspaceGone } from '@codeforge/store';
import { findAddedBounded, findFailedCheckBounded, type Action } from '@codeforge/workflows';
import type { StepContext, StepWork } from './step-work.ts';
import { getRefTask } from './step-refs.ts';

/** Returns a task's diffs, keyed by each repository's path relative to the task's own. */
async function readRefDiffs(
  context: StepContext,
  field: string,
  ref: string,
): Promise<Map<string, string>> {
  const { id } = await getRefTask(context, field, ref);
  const snapshot = await findSnapshot(context.deps.store.db, id);
  if (!snapshot) throw workspaceGone();
  const extras = await listExtraSnapshots(context.deps.store.db, id);
  return new Map([
    ['', snapshot.diff.toString()],
    ...extras.map(({ name, diff }) => [`../${name}/`, diff.toString()] as const),
  ]);
}

/** This reads the recorded diff, so nothing in the checkout can influence the result. */
export async function findAddedText(
  context: StepContext,
  { task_step_ref, since_ref, patterns }: Action<'find_added'>,
): Promise<StepWork> {
  const diffs = await readRefDiffs(context, 'task_step_ref', task_step_ref);
  const earlier = since_ref ? await readRefDiffs(context, 'since_ref', since_ref) : undefined;
  const found: string[] = [];
  for (const [repoPath, diff] of diffs) {
    const hits = await findAddedBounded(patterns, diff, earlier?.get(repoPath));
    found.push(...hits.map((hit) => repoPath + hit));
  }
  return { result: { found } };
}

export async function requireChecks(
  { scope }: StepContext,
  { checks }: Action<'require'>,
): Promise<StepWork> {
  const failure = await findFailedCheckBounded(checks, scope);
  if (failure !== undefined) throw new CodeForgeError('invalid_input', failure);
  return { result: {} };
}
