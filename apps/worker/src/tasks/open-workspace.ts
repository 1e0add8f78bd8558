import { folderNameOf } from '@codeforge/contract';
import {
  createWorkspace,
  reclaimWorkspace,
  reopenWorkspace,
  takeSpareWorkspace,
  type Mirror,
  type Snapshot,
  type Workspace,
} from '@codeforge/workspace';
import type { WorkerDeps } from '../worker-deps.ts';
import type { ExtraSource } from './fetch-extras.ts';
import { mayWrite, type Run } from './run.ts';

/** Whether the folder will hold nothing but a commit of the mirror's, whatever the agent does. */
export function staysClean(
  { sandbox }: WorkerDeps,
  { task }: Run,
  { bundle, extras }: Snapshot,
): boolean {
  const isReadOnly = sandbox.isConfined && !mayWrite(task);
  return isReadOnly && !bundle && !extras;
}

/** Checks out a task's repositories, unless this worker has kept them as the snapshot has them. */
export async function openWorkspace(
  deps: WorkerDeps,
  run: Run,
  own: Pick<ExtraSource, 'mirror'> & { snapshot: Snapshot },
  extras: ExtraSource[],
): Promise<Workspace> {
  const { config, sandbox } = deps;
  const { task, dir, signal } = run;
  if (staysClean(deps, run, own.snapshot)) await takeSpareWorkspace(own.mirror, dir);
  const wanted = { ...own.snapshot, taskId: task.id };
  const isKept = task.changes !== null && (await reclaimWorkspace(config.data_dir, wanted, dir));

  function open(mirror: Mirror, snapshot: Snapshot, name: string | undefined): Promise<Workspace> {
    const request = { dir, mirrorDir: mirror.dir, sandbox, signal, name };
    return isKept ? reopenWorkspace(request) : createWorkspace(request, snapshot);
  }

  const ownName = extras.length > 0 ? folderNameOf(task.repoUrl) : undefined;
  const workspace = await open(own.mirror, own.snapshot, ownName);
  for (const { mirror, snapshot, isWritable } of extras) {
    const { name } = snapshot;
    workspace.extraCheckouts.push({ ...(await open(mirror, snapshot, name)), name, isWritable });
  }
  return workspace;
}
