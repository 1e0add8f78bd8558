import type { Step } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime/basics';
import { isRecord } from '../template/values.ts';
import type { ActionStep } from './step-configs.ts';

const MAX_RESULT_CHARACTERS = 1_000_000;

const OF_WORKSPACE = ['task_id', 'status', 'changes', 'has_changes', 'verification'];

const OF_ACTIONS: Record<string, string[]> = {
  create_pr: ['pr_url', 'pr_number', 'branch', 'pull_requests'],
  post_review: ['review_url', 'comments_posted', 'pr_number'],
  copy_workspace: OF_WORKSPACE,
  merge_workspaces: [...OF_WORKSPACE, 'conflicts'],
  find_added: ['found'],
  set: [],
  require: [],
  comment: ['posted'],
  label: [],
  set_status: [],
  read_ci_run: ['branch', 'commit', 'url', 'has_failed', 'is_fork', 'is_own_branch'],
  read_ci_log: ['jobs', 'log'],
  list_failed_runs: ['items', 'more', 'seen'],
  list_pull_requests: ['items', 'more', 'seen'],
  list_files: ['commit', 'files'],
  read_changes: ['commit', 'tag', 'commits', 'log', 'files', 'parts', 'unread'],
  notify: ['sent'],
} satisfies Record<ActionStep['kind'], string[]>;

/** Lists the outputs that later steps may read from a step, besides its `outcome` and `error`. */
export function listOutputs({ type, config }: Step): string[] {
  switch (type) {
    case 'fetch':
      return isRecord(config.outputs) ? Object.keys(config.outputs) : ['status', 'body', 'is_cut'];
    case 'task':
      return [...OF_WORKSPACE, 'result', 'output', 'review', 'pr_url'];
    case 'command':
      return [...OF_WORKSPACE, 'exit_code', 'stdout', 'stderr'];
    case 'action':
      if (config.kind === 'set' && isRecord(config.values)) return Object.keys(config.values);
      return OF_ACTIONS[String(config.kind)] ?? [];
    case 'for_each':
      return config.keep_going ? ['items', 'failures'] : ['items'];
    case 'repeat':
      return ['rounds', 'last'];
  }
}

export function requireSmallResult<Result extends object>(result: Result): Result {
  if (JSON.stringify(result).length <= MAX_RESULT_CHARACTERS) return result;
  throw new CodeForgeError(
    'too_large',
    'its result is larger than the limit of 1 MB; name fewer outputs',
  );
}
