import type { TaskConfig } from '@codeforge/contract';
import { POLICY_FILE, readTaskPolicy, type TaskPolicy } from '@codeforge/review';
import { CodeForgeError, type Config } from '@codeforge/runtime';
import type { TaskRow } from '@codeforge/store';
import { listFilesAt, readFilesAt, type Git } from '@codeforge/workspace';
import { findDefaultModel } from './default-model.ts';
import type { Run } from './run.ts';

type Settings = Extract<TaskPolicy, { status: 'read' }>['settings'];

/** `/codeforge fix` starts from a pull request's branch, and policy is never taken from one. */
export function usesRepositorySettings({ type, command }: TaskRow): boolean {
  return (type === 'code' || type === 'plan') && !command;
}

async function readFile(git: Git, commit: string): Promise<TaskPolicy> {
  if ((await listFilesAt(git, commit, [POLICY_FILE])).length === 0)
    return { status: 'read', settings: {} };
  const bytes = (await readFilesAt(git, commit, [POLICY_FILE])).get(POLICY_FILE);
  if (bytes) return readTaskPolicy(bytes);
  return { status: 'faulty', problems: ['it must be an ordinary file of at most 64 KB'] };
}

function notify({ task, log }: Run, content: string): Promise<void> {
  return log.note(task.config.cli, content);
}

/** A faulty file may have been meant to verify, so no change is made without another verification. */
async function readSettings(run: Run, git: Git, commit: string): Promise<Settings> {
  const { type, openSettings } = run.task;
  const policy = await readFile(git, commit);
  if (policy.status === 'read') return policy.settings;
  const fault = `${POLICY_FILE} is faulty: ${policy.problems.join('; ')}`;
  if (type !== 'plan' && openSettings?.includes('verify'))
    throw new CodeForgeError(
      'invalid_input',
      `${fault}. Mend it, or give the task a config.verify`,
    );
  await notify(run, `${fault}. It is set aside`);
  return {};
}

async function fillOpenSettings(
  { tasks, code_review }: Config,
  run: Run,
  file: Settings,
): Promise<TaskConfig> {
  const { type, config, openSettings } = run.task;
  const open = Object.entries(file).filter(([name]) => openSettings?.some((one) => one === name));
  const taken: Settings = Object.fromEntries(open);
  const cli = taken.cli ?? config.cli;
  const { allowed_models: allowed } = code_review;
  const isRefused = taken.ai_model && allowed.length > 0 && !allowed.includes(taken.ai_model);
  if (isRefused)
    await notify(
      run,
      `${POLICY_FILE} asks for the model ${taken.ai_model}, which this server does not allow`,
    );
  if (isRefused || (file.cli ?? cli) !== cli) delete taken.ai_model;
  if (type === 'plan') delete taken.verify;
  if (taken.timeout_seconds)
    taken.timeout_seconds = Math.min(taken.timeout_seconds, tasks.max_timeout_seconds);
  return { ...config, ...taken };
}

/** A new task's settings, with what was left open filled from its base commit, or else by the server. */
export async function resolveSettings(
  server: Config,
  run: Run,
  git: Git,
  baseCommit: string,
): Promise<TaskConfig> {
  const { task } = run;
  const file =
    usesRepositorySettings(task) || task.type === 'command'
      ? await readSettings(run, git, baseCommit)
      : {};
  const config = await fillOpenSettings(server, run, file);
  // A forge's review gets its CLI later, from the policy, and so no model yet.
  if (task.type === 'command' || (task.origin === 'forge' && task.type === 'pr_review'))
    return config;
  const model = config.ai_model ?? findDefaultModel(server, task, config.cli);
  return model ? { ...config, ai_model: model } : config;
}
