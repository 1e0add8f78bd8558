import { admitCommandTask, admitTask, requireBudget } from '@codeforge/admission';
import { TaskRequest } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { addTask, findStep, getTask, type NewTask } from '@codeforge/store';
import type { Action, CommandStep, TaskStep } from '@codeforge/workflows';
import type { z } from 'zod';
import { withSetup } from './with-setup.ts';
import type { StepContext, StepWork } from './step-work.ts';
import { chooseRepo, getRefTask, listRefIds, requireUsableFiles } from './step-refs.ts';

function beginWith({ deps, run }: StepContext, task: NewTask): StepWork {
  const newTask = { ...task, workflowRunId: run.id, traceparent: run.traceparent };
  return { begin: async (tx) => ({ taskId: await addTask(tx, deps.store.vault, newTask) }) };
}

export async function startAgent(
  context: StepContext,
  step: z.infer<typeof TaskStep>,
): Promise<StepWork> {
  const { deps, run, path } = context;
  const { store } = deps;
  const {
    repo_url: _url,
    provider_key: _key,
    key_name: _name,
    access_token: _token,
    workspace_task_ref: workspaceRef,
    conversation_task_ref: conversationRef,
    prompt,
    task_type,
    ...config
  } = step;
  const conversationTask = conversationRef
    ? await getRefTask(context, 'conversation_task_ref', conversationRef)
    : undefined;
  const source = workspaceRef
    ? await getRefTask(context, 'workspace_task_ref', workspaceRef)
    : conversationTask;
  if (source)
    requireUsableFiles(source, workspaceRef ? 'workspace_task_ref' : 'conversation_task_ref');
  const previousStep =
    run.continuesRunId && !task_type.endsWith('review')
      ? await findStep(store.db, run.continuesRunId, path)
      : undefined;

  const request = TaskRequest.parse({
    ...chooseRepo(context, step, source),
    prompt,
    task_type,
    config: {
      cli: conversationTask?.config.cli,
      workspace_task_id: source?.id,
      continue_task_id: conversationTask?.id ?? previousStep?.taskId,
      ...config,
    },
  });
  const task = await admitTask(store, deps.config, run.teamId, request);
  await requireBudget(store.db, run.teamId);
  return beginWith(context, task);
}

export async function startCommand(
  context: StepContext,
  step: z.infer<typeof CommandStep>,
): Promise<StepWork> {
  const {
    deps,
    run: { teamId },
    secrets,
  } = context;
  const {
    workspace_task_ref: ref,
    setup,
    run,
    report,
    env,
    source_branch,
    timeout_seconds,
    environment,
    verify,
  } = step;
  const source = ref ? await getRefTask(context, 'workspace_task_ref', ref) : undefined;
  if (source) requireUsableFiles(source, 'workspace_task_ref');
  const request = {
    ...chooseRepo(context, step, source),
    workspace_task_id: source?.id,
    run: withSetup(setup, run),
    report,
    env,
    secrets,
    source_branch,
    timeout_seconds,
    environment,
    verify,
  };
  return beginWith(context, await admitCommandTask(deps.store, deps.config, teamId, request));
}

/** Copying a workspace is treated as merging a single one. */
export async function startMerge(
  context: StepContext,
  step: Action<'copy_workspace' | 'merge_workspaces'>,
): Promise<StepWork> {
  const {
    deps,
    run: { teamId },
  } = context;
  const refs = [step.task_step_ref ?? [], 'from' in step ? step.from : []].flat();
  const [id, ...merge_task_ids] = refs.flatMap((ref) => listRefIds(context, ref));
  if (!id) throw invalidField('task_step_ref', 'none of those steps ran a task');
  const first = await getTask(deps.store.db, { teamId, id });
  requireUsableFiles(first, 'task_step_ref');
  for (const other of merge_task_ids)
    requireUsableFiles(await getTask(deps.store.db, { teamId, id: other }), 'task_step_ref');
  const request = { ...chooseRepo(context, {}, first), workspace_task_id: id, merge_task_ids };
  return beginWith(context, await admitCommandTask(deps.store, deps.config, teamId, request));
}
