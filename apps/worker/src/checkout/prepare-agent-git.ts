import { branchName } from '@codeforge/admission';
import { setAgentRefs, type Snapshot, type Workspace } from '@codeforge/workspace';
import type { RunSource } from '../run/run-source.ts';
import type { Run } from '../run/run.ts';

/** Returns the branches that the agent may merge, in the task's own repository or in an extra one. */
export function listOffered(source: RunSource, extraName: string): Record<string, string> {
  const extra = source.extras.find(({ snapshot }) => snapshot.name === extraName);
  return (extra ?? source).offered ?? {};
}

/** Returns the commit on which a resumed agent finds its uncommitted work. */
export function findResumedHead(
  { kind }: Run,
  { checkpoint }: RunSource,
  extraName: string,
): string | undefined {
  if (!kind.mayWrite) return undefined;
  return checkpoint?.agentPositions?.[extraName]?.head ?? checkpoint?.parentCommits?.[extraName];
}

/** Gives a writing run's checkout its identity, the branches that it may merge, and any open merge. */
export async function prepareAgentGit(
  run: Run,
  source: RunSource,
  workspace: Workspace,
  { snapshot, extraName, isKept }: { snapshot: Snapshot; extraName: string; isKept: boolean },
): Promise<Workspace> {
  const { deps, task, kind } = run;
  if (!kind.mayWrite) return workspace;
  const { baseBranch, headCommit, bundle } = snapshot;
  const offered = listOffered(source, extraName);
  const mergeHead = source.checkpoint?.agentPositions?.[extraName]?.mergeHead;
  if (isKept || mergeHead || Object.keys(offered).length > 0) {
    // A follow-up works on the task's own branch, so that the base's name is free for the base.
    const isOnOwnBranch =
      Object.hasOwn(offered, baseBranch) && kind.settingsFrom !== 'target_branch';
    const branch = isOnOwnBranch
      ? (task.branch ?? branchName(task, deps.config.git.branch_prefix))
      : baseBranch;
    const head = findResumedHead(run, source, extraName) ?? headCommit;
    const refs = { branch, head, mergeHead, offered };
    if (!(await setAgentRefs(workspace, refs, isKept ? { bundle } : undefined)))
      await run.log.note(
        task.config.cli,
        "the checkout's .git is damaged, so it lacks the newest commits; the files are complete",
      );
  }
  return { ...workspace, identity: source.identity };
}
