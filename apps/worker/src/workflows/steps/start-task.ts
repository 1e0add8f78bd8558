import { admitCommandTask, admitTask, requireBudget } from '@codeforge/admission';
import { TaskRequest } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { addTask, findStep, getTask, type NewTask } from '@codeforge/store';
import type { Action, CommandStep, TaskStep } from '@codeforge/workflows';
import type { z } from 'zod';
import { withSetup } from './with-setup.ts';
import type { StepSetting, StepWork } from './step-work.ts';
import { chooseRepo, getRefTask, listRefIds } from './step-refs.ts';

function beginWith({ deps, run }: StepSetting, task: NewTask): StepWork {
  const newTask = { ...task, workflowRunId: run.id, traceparent: run.traceparent };
  return { begin: async (tx) => ({ taskId: await addTask(tx, deps.store.vault, newTask) }) };
}

export async function startAgent(
  setting: StepSetting,
  step: z.infer<typeof TaskStep>,
): Promise<StepWork> {
  const { deps, run, path } = setting;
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
  const talked = conversationRef
    ? await getRefTask(setting, 'conversation_task_ref', conversationRef)
    : undefined;
  const source = workspaceRef
    ? await getRefTask(setting, 'workspace_task_ref', workspaceRef)
    : talked;
  const lastTime =
    run.continuesRunId && !task_type.endsWith('review')
      ? await findStep(store.db, run.continuesRunId, path)
      : undefined;

  const request = TaskRequest.parse({
    ...chooseRepo(setting, step, source),
    prompt,
    task_type,
    config: {
      cli: talked?.config.cli,
      workspace_task_id: source?.id,
      continue_task_id: talked?.id ?? lastTime?.taskId,
      ...config,
    },
  });
  const task = await admitTask(store, deps.config, run.teamId, request);
  await requireBudget(store.db, run.teamId);
  return beginWith(setting, task);
}

export async function startCommand(
  setting: StepSetting,
  step: z.infer<typeof CommandStep>,
): Promise<StepWork> {
  const {
    deps,
    run: { teamId },
    secrets,
  } = setting;
  const { workspace_task_ref: ref, setup, run, env, source_branch, timeout_seconds, verify } = step;
  const source = ref ? await getRefTask(setting, 'workspace_task_ref', ref) : undefined;
  const order = {
    ...chooseRepo(setting, step, source),
    workspace_task_id: source?.id,
    run: withSetup(setup, run),
    env,
    secrets,
    source_branch,
    timeout_seconds,
    verify,
  };
  return beginWith(setting, await admitCommandTask(deps.store, deps.config, teamId, order));
}

/** A copy is a merge of one. */
export async function startMerge(
  setting: StepSetting,
  step: Action<'copy_workspace' | 'merge_workspaces'>,
): Promise<StepWork> {
  const {
    deps,
    run: { teamId },
  } = setting;
  const refs = [step.task_step_ref ?? [], 'from' in step ? step.from : []].flat();
  const [id, ...merge_task_ids] = refs.flatMap((ref) => listRefIds(setting, ref));
  if (!id) throw invalidField('task_step_ref', 'none of those steps ran a task');
  const first = await getTask(deps.store.db, { teamId, id });
  const order = { ...chooseRepo(setting, {}, first), workspace_task_id: id, merge_task_ids };
  return beginWith(setting, await admitCommandTask(deps.store, deps.config, teamId, order));
}
