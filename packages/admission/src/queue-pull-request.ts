import { findVerificationFault } from '@codeforge/contract';
import { findRepo } from '@codeforge/forge';
import { CodeForgeError, invalidField, type ForgeHost } from '@codeforge/runtime';
import {
  addErrand,
  changeTask,
  lockForFollowUp,
  openTaskSecrets,
  type Errand,
  type Store,
  type TaskRef,
  type TaskRow,
  type Transaction,
} from '@codeforge/store';
import { branchName } from './branch-name.ts';

export interface Publisher extends Pick<Store, 'vault'> {
  forges: ForgeHost[];
}

export type PullRequestOrder = Omit<Extract<Errand, { kind: 'create_pr' }>, 'kind' | 'branch'>;

const refuse = (message: string): CodeForgeError => new CodeForgeError('invalid_input', message);

/** Refuses a task that has no way to write to a forge. */
export function demandForge({ vault, forges }: Publisher, task: TaskRow): void {
  if (!findRepo(forges, task.repoUrl)) {
    throw refuse(
      `pull requests are not supported for ${task.repoUrl}, which is on no configured forge (see forges.NAME.url)`,
    );
  }
  if (!task.providerKey && !openTaskSecrets(vault, task).login) {
    throw refuse(
      'the task has no provider_key or access_token; give one to a new task, with config.workspace_task_id',
    );
  }
}

/** Gives the id of the errand that opens it. Whatever it refuses, it refuses before it writes. */
export async function queuePullRequest(
  tx: Transaction,
  publisher: Publisher,
  ref: TaskRef,
  order: PullRequestOrder,
): Promise<string> {
  const { task, snapshot } = await lockForFollowUp(tx, ref, 'createPr');
  if (!snapshot.hasChanges && !task.pushedCommit)
    throw refuse('the task has no changes to open a pull request with');
  demandForge(publisher, task);
  const fault = findVerificationFault(task.verification, snapshot.headCommit);
  if (fault && !order.allowUnverified) {
    const message = `the changes did not pass verification: ${fault}. Instruct the task to mend that, or set allow_unverified to open a draft`;
    throw new CodeForgeError('conflict', message);
  }
  const branch = task.branch ?? branchName(task);
  if ([order.targetBranch, task.config.target_branch, snapshot.baseBranch].includes(branch))
    throw invalidField('target_branch', "is the task's own branch");
  await changeTask(tx, task, { move: 'createPr' });
  return addErrand(tx, task, { ...order, kind: 'create_pr', branch });
}
