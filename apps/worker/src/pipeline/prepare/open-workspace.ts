import { folderNameOf, listLosses, type NotCarried } from '@codeforge/contract';
import { getTask } from '@codeforge/store';
import {
  addEarlierLosses,
  createWorkspace,
  reclaimWorkspace,
  reopenWorkspace,
  resumeFiles,
  type CheckoutSources,
  type Mirror,
  type Snapshot,
  type Workspace,
} from '@codeforge/workspace';
import { findResumedHead, prepareAgentGit } from '../../checkout/prepare-agent-git.ts';
import { hasSetupCommands } from '../../environment/plan-setup.ts';
import type { RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';
import { choosePurpose, createExtraSources, createMainSources } from './checkout-sources.ts';

/** Lists the changes in submodules that the work which a run starts from has lost. They cannot be found again. */
async function listEarlierLosses(
  { deps, task, kind }: Run,
  source: RunSource,
): Promise<NotCarried[]> {
  const isMerged = (id: string): boolean =>
    !source.conflicts?.some(({ task_id }) => task_id === id);
  const ids = [
    task.config.workspace_task_id ?? [],
    kind.mergeTaskIds?.filter(isMerged) ?? [],
  ].flat();
  const others = await Promise.all(
    (task.changes ? [] : ids).map((id) => getTask(deps.store.db, { teamId: task.teamId, id })),
  );
  return [source.checkpoint, task, ...others]
    .flatMap((work) => listLosses(work?.changes))
    .filter((loss) => loss.kind === 'submodule');
}

/** Checks out a task's repositories, or reuses a kept workspace that matches the snapshot. */
export async function openWorkspace(run: Run, source: RunSource): Promise<Workspace> {
  const { deps, task, dir, signal } = run;
  const { config, sandbox } = deps;
  const wanted = { ...source.snapshot, taskId: task.id };
  // Set-up needs a fresh checkout. Only an earlier release kept one for such a task.
  const isKept =
    task.changes !== null &&
    !hasSetupCommands(task.config) &&
    (await reclaimWorkspace(config.data_dir, wanted, dir));

  const purpose = choosePurpose(run);
  const losses = isKept ? [] : await listEarlierLosses(run, source);

  async function open(
    mirror: Mirror,
    sources: CheckoutSources | undefined,
    snapshot: Snapshot,
    name: string | undefined,
    extraName = '',
  ): Promise<Workspace> {
    const uncommittedOn = findResumedHead(run, source, extraName);
    const request = { dir, mirrorDir: mirror.dir, sandbox, signal, name, purpose, sources };
    const opened = isKept
      ? await reopenWorkspace(request)
      : await createWorkspace(request, { ...snapshot, uncommittedOn });
    if (isKept && purpose !== 'review') await resumeFiles(opened, snapshot);
    await addEarlierLosses(
      opened,
      losses.filter(({ repo = '' }) => repo === extraName),
    );
    return prepareAgentGit(run, source, opened, { snapshot, extraName, isKept });
  }

  const mainName = source.extras.length > 0 ? folderNameOf(task.repoUrl) : undefined;
  const workspace = await open(
    source.mirror,
    createMainSources(run, source),
    source.snapshot,
    mainName,
  );
  for (const extra of source.extras) {
    const { mirror, snapshot, isWritable } = extra;
    const { name } = snapshot;
    workspace.extraCheckouts.push({
      ...(await open(mirror, createExtraSources(run, extra), snapshot, name, name)),
      name,
      isWritable,
    });
  }
  return workspace;
}
