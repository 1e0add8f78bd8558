import type { TaskEvent } from '@codeforge/contract';
import type { StoredSnapshot } from '@codeforge/store';
import {
  createWorkspace,
  keepWorkspace,
  measureFolderMb,
  reclaimWorkspace,
  reopenWorkspace,
  type Mirror,
  type Workspace,
} from '@codeforge/workspace';
import { getRepoAccess, openRepo } from '../repo-access.ts';
import { retryRead } from '../retries.ts';
import type { WorkerParts } from '../worker-parts.ts';
import { askAgent, chooseAgent } from './ask-agent.ts';
import type { Conclusion } from './assignment.ts';
import { chooseAssignment } from './choose-assignment.ts';
import { askFollowUp, saveConversation } from './converse.ts';
import { demandSafeAuthor, fetchSource } from './fetch-source.ts';
import type { Run } from './run.ts';

/** What a run leaves to be stored. */
export interface Outcome extends Conclusion {
  answer: string;
  /** What the next iteration starts from. A review of the task's work leaves that as it was. */
  snapshot?: StoredSnapshot;
}

async function openWorkspace(
  { config, sandbox }: WorkerParts,
  { task, dir, signal }: Run,
  mirror: Mirror,
  snapshot: StoredSnapshot,
): Promise<Workspace> {
  const request = { dir, mirrorDir: mirror.dir, sandbox, signal };
  const wanted = { taskId: task.id, headCommit: snapshot.headCommit };
  const isKept = task.changes !== null && (await reclaimWorkspace(config.data_dir, wanted, dir));
  return isKept ? reopenWorkspace(request) : createWorkspace(request, snapshot);
}

async function measureMb(
  run: Run,
  { bundle, diff, conversation }: StoredSnapshot,
): Promise<number> {
  const storedMb = ((bundle?.length ?? 0) + diff.length + (conversation?.length ?? 0)) / 2 ** 20;
  return storedMb + (run.task.type === 'code' ? await measureFolderMb(run.dir) : 0);
}

/** Checks the repository out and runs the agent. It stores nothing but progress. */
export async function runTask(parts: WorkerParts, run: Run): Promise<Outcome> {
  const { task, log, meter, signal } = run;
  const isReview = task.status === 'reviewing';
  const access = await getRepoAccess(parts, task);
  const agent = await chooseAgent(parts, task);
  const cli = agent.cli.adapter.name;

  // A task that another worker left goes through its steps again, but its status never goes back.
  const opening: TaskEvent[] = isReview
    ? [{ type: 'system', event: 'review_started', data: null }]
    : [];
  await log.change({
    move: task.status === 'pending' ? 'clone' : undefined,
    events: [...opening, { type: 'git', event: 'clone_started', data: { repo_url: task.repoUrl } }],
  });
  const repo = await openRepo(parts, task, access, signal);
  const source = await retryRead(signal, () => fetchSource(parts, task, repo, signal));
  await demandSafeAuthor(parts, task, repo, source);
  const workspace = await openWorkspace(parts, run, repo.mirror, source.snapshot);
  const setting = { ...source, task, workspace, reviewer: { cli, meter } };
  const { question, conclude } = await chooseAssignment(setting, parts.config.tasks);
  const checkedOut = { work_dir: workspace.checkout.source, commit: source.snapshot.headCommit };
  await log.change({
    move: isReview || task.status === 'running' ? undefined : 'run',
    events: [
      { type: 'git', event: 'clone_completed', data: checkedOut },
      { type: 'system', event: 'cli_started', data: { cli, iteration: `${task.iteration}` } },
    ],
  });

  const answer = await parts.tracer.span('agent', run.traceparent, () =>
    task.iteration > 1 && !isReview
      ? askFollowUp(parts, run, agent, workspace, question, source.snapshot.conversation)
      : askAgent(parts, run, agent, workspace, question),
  );
  run.onAnswer(answer);
  const conclusion = await conclude(answer);
  const snapshot = { ...source.snapshot, ...conclusion.work?.snapshot };
  if (task.type === 'code') await keepWorkspace(run.dir, snapshot.headCommit);
  if (isReview) return { ...conclusion, answer };

  snapshot.conversation = await saveConversation(agent, workspace);
  snapshot.sizeMb = await measureMb(run, snapshot);
  return { ...conclusion, answer, snapshot };
}
