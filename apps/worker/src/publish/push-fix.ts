import { listLosses } from '@codeforge/contract';
import { codeSpan, inertMarkdown, listNotCarriedFiles } from '@codeforge/review';
import { CodeForgeError, createMask } from '@codeforge/runtime';
import { findSnapshot, type TaskRow } from '@codeforge/store';
import {
  branchRef,
  cleanMessage,
  ensurePushed,
  fetchRefs,
  fetchSnapshotBase,
  isAncestor,
  listRemoteParents,
  mergeTrees,
  type Snapshot,
} from '@codeforge/workspace';
import { listKnownSecrets } from '../core/known-secrets.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { throwIfTrouble } from '../core/worker-health.ts';
import { findCommitter } from '../repositories/commit-identity.ts';
import { loadSnapshot } from './load-snapshot.ts';
import type { PullSession } from './pull-session.ts';

const MAX_NAMED_PATHS = 10;

/** "Merge the two functions" asks for no merge, so the request must also name a branch or a conflict. */
function asksForMerge(request: string, target: string): boolean {
  const words = new Set(request.split(/[\s`'",;:!?()]+|\.(?=\s|$)/));
  const namesBranch =
    words.has(target) || words.has(`origin/${target}`) || /\b(base|target) branch/i.test(request);
  if (namesBranch && /\b(merg|rebas|sync|catch up|up to date|update (from|with))/i.test(request))
    return true;
  return /\b(merge conflict|(resolve|settle|fix) (the )?conflict)/i.test(request);
}

/** Returns a sentence that says so, if the request was for a merge that the branch needs and lacks. */
async function explainMissingMerge(
  { mirror, pull: { baseBranch } }: PullSession,
  task: TaskRow,
  snapshot: Snapshot,
  head: string,
): Promise<string | undefined> {
  if (!asksForMerge(task.prompt, baseBranch)) return undefined;
  const [tip] = (await fetchRefs(mirror, [branchRef(baseBranch)])) ?? [];
  if (!tip || (await isAncestor(mirror, tip, head))) return undefined;
  // The target may have moved on since the agent merged it.
  for (const parent of listRemoteParents(snapshot))
    if (!(await isAncestor(mirror, parent, snapshot.baseCommit))) return undefined;
  const { conflicts } = await mergeTrees(mirror.git, head, tip);
  const paths = conflicts.slice(0, MAX_NAMED_PATHS).map(codeSpan).join(', ');
  return `${codeSpan(baseBranch)} was not merged${paths && `, and the branch still conflicts with it in ${paths}`}.`;
}

async function pushSnapshot(
  deps: WorkerDeps,
  session: PullSession,
  task: TaskRow,
  snapshot: Snapshot,
): Promise<string> {
  const { mirror, forge, pull } = session;
  const secrets = await listKnownSecrets(deps, task);
  await fetchSnapshotBase(mirror, snapshot);
  await loadSnapshot(mirror, snapshot, secrets);
  const { tip } = await ensurePushed(mirror, snapshot, {
    ...(await findCommitter(deps, task, forge)),
    branch: snapshot.baseBranch,
    pushedBefore: snapshot.baseCommit,
    fallbackMessage: cleanMessage(pull.title, createMask(secrets)),
  });
  const missing = await explainMissingMerge(session, task, snapshot, tip);
  const commit = `${tip} (${task.changes?.diff_stats})`;
  return missing ? `${missing} The agent's other changes are in ${commit}.` : `Pushed ${commit}.`;
}

/** Pushes a fix to the pull request's branch, and returns a sentence about the result. */
export async function pushFix(
  deps: WorkerDeps,
  session: PullSession,
  task: TaskRow,
): Promise<string> {
  const snapshot = await findSnapshot(deps.store.db, task.id);
  const losses = listLosses(task.changes);
  if (losses.length > 0) {
    const list = createMask(await listKnownSecrets(deps, task))(listNotCarriedFiles(losses));
    return `The fix was not pushed, because it would lack these changes. The rest is in the diff of task ${task.id}.\n\n${list}`;
  }
  if (!snapshot?.bundle) return 'The agent changed no file.';
  if (session.pull.state !== 'open')
    return 'Nothing was pushed, as the pull request has been closed.';
  try {
    return await pushSnapshot(deps, session, task, snapshot);
  } catch (error) {
    if (!(error instanceof CodeForgeError) || error.code === 'provider_unavailable') throw error;
    await throwIfTrouble(deps.health, error);
    return `The fix was not pushed, and is in the diff of task ${task.id}. ${inertMarkdown(error.message, 2000)}`;
  }
}
