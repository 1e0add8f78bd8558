import { CodeForgeError } from '@codeforge/runtime';
import { findSnapshot, listExtraSnapshots, workspaceGone } from '@codeforge/store';
import { findAdded, findUnmet, type Action } from '@codeforge/workflows';
import type { StepSetting, StepWork } from './step-work.ts';
import { getRefTask } from './step-refs.ts';

/** A task's diffs, by the way to their repositories from its own. */
async function readRefDiffs(
  setting: StepSetting,
  field: string,
  ref: string,
): Promise<Map<string, string>> {
  const { id } = await getRefTask(setting, field, ref);
  const snapshot = await findSnapshot(setting.deps.store.db, id);
  if (!snapshot) throw workspaceGone();
  const extras = await listExtraSnapshots(setting.deps.store.db, id);
  return new Map([
    ['', snapshot.diff.toString()],
    ...extras.map(({ name, diff }) => [`../${name}/`, diff.toString()] as const),
  ]);
}

/** It reads the recorded diff, in which nothing that the checkout holds has a say. */
export async function findAddedText(
  setting: StepSetting,
  { task_step_ref, since_ref, patterns }: Action<'find_added'>,
): Promise<StepWork> {
  const diffs = await readRefDiffs(setting, 'task_step_ref', task_step_ref);
  const earlier = since_ref ? await readRefDiffs(setting, 'since_ref', since_ref) : undefined;
  const found = [...diffs].flatMap(([way, diff]) =>
    findAdded(patterns, diff, earlier?.get(way)).map((hit) => way + hit),
  );
  return { result: { found } };
}

export async function requireChecks(
  { scope }: StepSetting,
  { checks }: Action<'require'>,
): Promise<StepWork> {
  const unmet = findUnmet(checks, scope);
  if (unmet !== undefined) throw new CodeForgeError('invalid_input', unmet);
  return { result: {} };
}
