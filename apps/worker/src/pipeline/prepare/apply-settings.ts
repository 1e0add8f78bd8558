import { isDeepStrictEqual } from 'node:util';
import type { TaskConfig } from '@codeforge/contract';
import {
  BOTH_POLICY_FILES,
  POLICY_FILE,
  POLICY_FILES,
  readTaskPolicyBounded,
  type TaskPolicy,
} from '@codeforge/review';
import { CodeForgeError, ifTooCostly } from '@codeforge/runtime';
import { listFilesAt, readFilesAt, type Git } from '@codeforge/workspace';
import { findDefaultModel } from '../../agent/choose-agent.ts';
import type { RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';

type Settings = Extract<TaskPolicy, { status: 'read' }>['settings'];

const faulty = (problem: string): TaskPolicy => ({ status: 'faulty', problems: [problem] });

async function readFile(git: Git, commit: string, names: string[]): Promise<TaskPolicy> {
  if (POLICY_FILES.every((name) => names.includes(name))) return faulty(BOTH_POLICY_FILES);
  const [bytes] = (await readFilesAt(git, commit, POLICY_FILES)).values();
  if (!bytes) return faulty('it must be an ordinary file of at most 64 KB');
  return readTaskPolicyBounded(bytes).catch(ifTooCostly(({ message }) => faulty(message)));
}

function notify({ task, log }: Run, content: string): Promise<void> {
  return log.note(task.config.cli, content);
}

/** An invalid file may have held `verify`, so a task that takes `verify` from the file fails. */
async function readSettings(run: Run, source: RunSource): Promise<Settings> {
  const { task, kind } = run;
  const { git } = source.mirror;
  const commit = {
    base: source.snapshot.baseCommit,
    target_branch: source.baseTip,
    none: undefined,
  }[kind.settingsFrom];
  if (!commit) return {};
  const names = await listFilesAt(git, commit, POLICY_FILES);
  if (names.length === 0) return {};
  const policy = await readFile(git, commit, names);
  if (policy.status === 'read') return policy.settings;
  const problem = `${names.at(-1)} is faulty: ${policy.problems.join('; ')}`;
  if (kind.mayWrite && task.openSettings?.includes('verify'))
    throw new CodeForgeError(
      'invalid_input',
      `${problem}. Mend it, or give the task a config.verify`,
    );
  await notify(run, `${problem}. It is set aside`);
  return {};
}

async function fillOpenSettings(run: Run, file: Settings): Promise<TaskConfig> {
  const { tasks, code_review } = run.deps.config;
  const { config, openSettings } = run.task;
  const open = Object.entries(file).filter(([name]) => openSettings?.some((one) => one === name));
  const accepted: Settings = Object.fromEntries(open);
  const cli = accepted.cli ?? config.cli;
  const { allowed_models: allowed } = code_review;
  const isRefused = accepted.ai_model && allowed.length > 0 && !allowed.includes(accepted.ai_model);
  if (isRefused)
    await notify(
      run,
      `${POLICY_FILE} asks for the model ${accepted.ai_model}, which this server does not allow`,
    );
  if (isRefused || (file.cli ?? cli) !== cli) delete accepted.ai_model;
  if (!run.kind.mayWrite) {
    delete accepted.environment;
    delete accepted.verify;
  }
  if (accepted.timeout_seconds)
    accepted.timeout_seconds = Math.min(accepted.timeout_seconds, tasks.max_timeout_seconds);
  return { ...config, ...accepted };
}

function fillModel({ deps, kind: { agent } }: Run, config: TaskConfig): TaskConfig {
  // If the review policy chooses the CLI, the default model is not known yet.
  if (!agent || agent.isChosenByPolicy) return config;
  const model = config.ai_model ?? findDefaultModel(deps.config, agent, config.cli);
  return model ? { ...config, ai_model: model } : config;
}

/**
 * Fills the settings that a new task left open, from its base commit or else from the server. They
 * are stored in the task's first run, so that clients see them and later runs use the same ones.
 */
export async function applySettings(run: Run, source: RunSource): Promise<Run> {
  const { task, kind } = run;
  if (!task.openSettings || task.iteration > 1 || kind.leaves === 'review_only') return run;
  const file = await readSettings(run, source);
  const config = fillModel(run, await fillOpenSettings(run, file));
  if (isDeepStrictEqual(config, task.config)) return run;
  run.log.change({ set: { config } });
  await run.log.flush();
  run.control.setTimeLimit(config.timeout_seconds);
  run.meter.setLimits(config);
  return { ...run, task: { ...task, config } };
}
