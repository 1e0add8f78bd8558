import { folderNameOf } from '@codeforge/contract';
import {
  createWorkspace,
  reclaimWorkspace,
  reopenWorkspace,
  type Mirror,
  type Snapshot,
  type Workspace,
} from '@codeforge/workspace';
import { hasSetupCommands } from '../../environment/plan-setup.ts';
import type { RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';

/** Checks out a task's repositories, or reuses a kept workspace that matches the snapshot. */
export async function openWorkspace(run: Run, source: RunSource): Promise<Workspace> {
  const { deps, task, kind, dir, signal } = run;
  const { config, sandbox } = deps;
  const wanted = { ...source.snapshot, taskId: task.id };
  // Set-up needs a fresh checkout. Only an earlier release kept one for such a task.
  const isKept =
    task.changes !== null &&
    !hasSetupCommands(task.config) &&
    (await reclaimWorkspace(config.data_dir, wanted, dir));

  function open(
    mirror: Mirror,
    snapshot: Snapshot,
    name: string | undefined,
    extraName = '',
  ): Promise<Workspace> {
    const uncommittedOn = kind.mayWrite ? source.checkpoint?.parentCommits?.[extraName] : undefined;
    const request = { dir, mirrorDir: mirror.dir, sandbox, signal, name };
    return isKept
      ? reopenWorkspace(request)
      : createWorkspace(request, { ...snapshot, uncommittedOn });
  }

  const mainName = source.extras.length > 0 ? folderNameOf(task.repoUrl) : undefined;
  const workspace = await open(source.mirror, source.snapshot, mainName);
  for (const { mirror, snapshot, isWritable } of source.extras) {
    const { name } = snapshot;
    workspace.extraCheckouts.push({
      ...(await open(mirror, snapshot, name, name)),
      name,
      isWritable,
    });
  }
  return workspace;
}
