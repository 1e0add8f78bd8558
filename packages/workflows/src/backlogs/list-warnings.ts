import { truncate } from '@codeforge/runtime/basics';
import { isRecord } from '../template/values.ts';
import { SECTIONS, findStateLimit, type BacklogSettings } from './backlog-settings.ts';

const MAX_WARNINGS = 50;
const MAX_KEY_CHARACTERS = 100;

const SANDBOXED = "the agent runs unattended in CodeForge's sandbox";
const BY_TASK_TIMEOUT = "only the task's timeout ends a silent run";
const BY_WORKERS = "CodeForge's workers share the tasks";

/** Maps each of Symphony's keys that CodeForge ignores to the reason. */
export const IGNORED_KEYS: ReadonlyMap<string, string> = new Map([
  ['tracker.endpoint', 'a key goes only to the host that the operator has set for its provider'],
  ['tracker.assignee', 'issues are worked whoever has them; use tracker.required_labels'],
  ['workspace.root', "workspaces are in each worker's data folder"],
  ['hooks.before_remove', 'a workspace is a cache, which any worker may drop at any time'],
  ['agent.max_turns', 'an attempt is one run of the agent; see agent.max_attempts'],
  ['codex.command', 'CodeForge starts its own CLIs; choose one with agent.cli'],
  ['codex.approval_policy', SANDBOXED],
  ['codex.thread_sandbox', SANDBOXED],
  ['codex.turn_sandbox_policy', SANDBOXED],
  ['codex.read_timeout_ms', BY_TASK_TIMEOUT],
  ['codex.stall_timeout_ms', BY_TASK_TIMEOUT],
  ['server.port', "CodeForge's own API shows the backlog"],
  ['worker.ssh_hosts', BY_WORKERS],
  ['worker.max_concurrent_agents_per_host', BY_WORKERS],
]);

const SUPPORTED_KEYS = new Set(
  Object.entries(SECTIONS).flatMap(([name, { shape }]) => [
    name,
    ...Object.keys(shape).map((key) => `${name}.${key}`),
  ]),
);

function warn(key: string, reason = IGNORED_KEYS.get(key) ?? 'CodeForge does not know it'): string {
  return `${truncate(key, MAX_KEY_CHARACTERS)} is ignored: ${reason}`;
}

function listBadLimits({ agent }: Record<string, unknown>): string[] {
  const limits = isRecord(agent) && agent.max_concurrent_agents_by_state;
  return Object.entries(isRecord(limits) ? limits : {})
    .filter(([, limit]) => !findStateLimit(limit))
    .map(([state]) =>
      warn(`agent.max_concurrent_agents_by_state.${state}`, 'it is no whole number from 1 to 1000'),
    );
}

/**
 * Lists warnings for the front matter that has no effect. A warning names a key, and never quotes a
 * value.
 */
export function listWarnings(
  frontMatter: Record<string, unknown>,
  { tracker, hooks }: BacklogSettings,
): string[] {
  const keys = Object.entries(frontMatter).flatMap(([name, section]) =>
    isRecord(section) ? Object.keys(section).map((key) => `${name}.${key}`) : name,
  );
  const warnings = keys.filter((key) => !SUPPORTED_KEYS.has(key)).map((key) => warn(key));
  if (tracker.kind !== 'linear' && tracker.project_slug)
    warnings.push(warn('tracker.project_slug', "the issues are the repository's own"));
  if (/\bgit +clone\b/.test(hooks.after_create ?? ''))
    warnings.push('hooks.after_create runs git clone, but the repository is checked out already');
  return [...warnings, ...listBadLimits(frontMatter)].slice(0, MAX_WARNINGS);
}
