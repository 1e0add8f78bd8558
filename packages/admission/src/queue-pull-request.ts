import { findVerificationProblem, type ExtraRepo } from '@codeforge/contract';
import { findRepo } from '@codeforge/forge';
import { CodeForgeError, invalidField, type ForgeHost } from '@codeforge/runtime';
import {
  addTaskJob,
  changeTask,
  findExtraPull,
  findLogin,
  lockForFollowUp,
  openTaskSecrets,
  type OutboxJob,
  type ExtraOutline,
  type Store,
  type TaskRef,
  type TaskRow,
  type Transaction,
} from '@codeforge/store';
import { branchName } from './branch-name.ts';

export interface Publisher extends Pick<Store, 'vault'> {
  forges: ForgeHost[];
  branchPrefix: string;
}

export type PullRequestOptions = Omit<Extract<OutboxJob, { kind: 'create_pr' }>, 'kind' | 'branch'>;

/** A longer description could exceed GitHub's limit once the evidence and links are added. */
const MAX_LINKED_DESCRIPTION_CHARACTERS = 55_000;

const invalidInput = (message: string): CodeForgeError =>
  new CodeForgeError('invalid_input', message);

/**
 * Throws if the task cannot write to the forge of its own repository, or of `extra` if that is
 * given.
 */
export function requireForge(
  { vault, forges }: Omit<Publisher, 'branchPrefix'>,
  task: TaskRow,
  extra?: ExtraRepo,
): void {
  const url = extra?.repo_url ?? task.repoUrl;
  if (!findRepo(forges, url)) {
    throw invalidInput(
      `pull requests are not supported for ${url}, which is on no configured forge (see forges.NAME.url)`,
    );
  }
  const keyName = extra ? extra.provider_key : task.providerKey;
  if (!keyName && !findLogin(openTaskSecrets(vault, task), extra?.name)) {
    throw invalidInput(
      `${extra ? url : 'the task'} has no provider_key or access_token; give one to a new task, with config.workspace_task_id`,
    );
  }
}

function listExtrasToPublish(
  task: TaskRow,
  outlines: ExtraOutline[],
): (ExtraRepo & ExtraOutline)[] {
  return (task.config.extra_repos ?? []).flatMap((extra) => {
    const outline = outlines.find(({ name }) => name === extra.name);
    const shouldPublish =
      outline && extra.writable && (outline.hasChanges || findExtraPull(task, extra.name));
    return shouldPublish ? { ...extra, ...outline } : [];
  });
}

/**
 * Queues the outbox job that opens a pull request, and returns its id. All checks come before any
 * write.
 */
export async function queuePullRequest(
  tx: Transaction,
  publisher: Publisher,
  ref: TaskRef,
  options: PullRequestOptions,
): Promise<string> {
  const { task, move, snapshot, extras } = await lockForFollowUp(tx, ref, 'createPr');
  const isOwnChanged = snapshot.hasChanges || task.pushedCommit !== null;
  const changed = listExtrasToPublish(task, extras);
  if (!isOwnChanged && changed.length === 0)
    throw invalidInput('the task has no changes to open a pull request with');
  if (isOwnChanged) requireForge(publisher, task);
  for (const extra of changed) requireForge(publisher, task, extra);
  if (
    changed.length > 0 &&
    (options.description?.length ?? 0) > MAX_LINKED_DESCRIPTION_CHARACTERS
  ) {
    const problem = `is past the limit of ${MAX_LINKED_DESCRIPTION_CHARACTERS} characters, which leaves room for the links`;
    throw invalidField('description', problem);
  }
  const problem = findVerificationProblem(task.verification, snapshot.headCommit);
  if (problem && !options.allowUnverified) {
    const message = `the changes did not pass verification: ${problem}. Instruct the task to mend that, or set allow_unverified to open a draft`;
    throw new CodeForgeError('conflict', message);
  }
  const branch = task.branch ?? branchName(task, publisher.branchPrefix);
  const bases = [
    options.targetBranch,
    task.config.target_branch,
    snapshot.baseBranch,
    ...changed.flatMap(({ target_branch, baseBranch }) => [target_branch, baseBranch]),
  ];
  if (bases.includes(branch)) throw invalidField('target_branch', "is the task's own branch");
  await changeTask(tx, task, { move });
  return addTaskJob(tx, task, { ...options, kind: 'create_pr', branch });
}
