import { folderNameOf } from '@codeforge/contract';
import {
  createWorkspace,
  reclaimWorkspace,
  reopenWorkspace,
  type Mirror,
  type Snapshot,
  type Workspace,
} from '@codeforge/workspace';
import { findResumedHead, prepareAgentGit } from '../../checkout/prepare-agent-git.ts';
import { hasSetupCommands } from '../../environment/plan-setup.ts';
import type { RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';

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

  async function open(
    mirror: Mirror,
    snapshot: Snapshot,
    name: string | undefined,
    extraName = '',
  ): Promise<Workspace> {
    const uncommittedOn = findResumedHead(run, source, extraName);
    const request = { dir, mirrorDir: mirror.dir, sandbox, signal, name };
    const opened = isKept
      ? await reopenWorkspace(request)
      : await createWorkspace(request, { ...snapshot, uncommittedOn });
    return prepareAgentGit(run, source, opened, { snapshot, extraName, isKept });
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
