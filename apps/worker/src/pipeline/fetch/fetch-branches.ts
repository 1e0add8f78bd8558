import { withDeadline } from '@codeforge/runtime';
import { getPull } from '@codeforge/store';
import {
  branchRef,
  fetchRefs,
  findFetchedTip,
  type Identity,
  type Mirror,
} from '@codeforge/workspace';
import { listIdentities } from '../../repositories/commit-identity.ts';
import type { OpenRepo } from '../../repositories/repo-access.ts';
import type { FetchedFiles, RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';

const IDENTITY_DEADLINE_MS = 5000;

/** Finds who a writing run commits as. A push asks again, so the run does not depend on the answer. */
export async function findRunIdentity(
  { deps, kind }: Run,
  { forge }: OpenRepo,
): Promise<Identity | undefined> {
  if (!kind.mayWrite) return undefined;
  const listing = listIdentities(deps.config.git, forge);
  const identities = await withDeadline(listing, IDENTITY_DEADLINE_MS, 'the forge').catch(() =>
    listIdentities(deps.config.git, undefined),
  );
  return identities[0];
}

async function findTargetBranch(
  { deps, task, kind }: Run,
  { forge }: OpenRepo,
): Promise<string | undefined> {
  if (kind.settingsFrom !== 'target_branch') return task.config.target_branch;
  if (!forge || !task.pullId) return undefined;
  const { number } = await getPull(deps.store.db, task.pullId);
  return (await forge.getPullRequest(number)).baseBranch;
}

/** Offers the branch that a snapshot started from, which the fetch of its base has just brought up to date. */
export async function offerBaseBranch(
  { kind }: Run,
  mirror: Mirror,
  baseBranch: string,
): Promise<Record<string, string>> {
  if (!kind.mayWrite || !kind.agent || kind.source.from !== 'snapshot') return {};
  const tip = await findFetchedTip(mirror, branchRef(baseBranch));
  return tip ? { [baseBranch]: tip } : {};
}

/** Fetches the branches that a writing agent may merge: its base, and its pull request's target. */
export async function fetchOfferedBranches(
  run: Run,
  repo: OpenRepo,
  { snapshot: { baseBranch } }: FetchedFiles,
): Promise<Partial<Pick<RunSource, 'offered' | 'baseTip'>>> {
  const { kind } = run;
  if (!kind.mayWrite || !kind.agent) return {};
  const offered = await offerBaseBranch(run, repo.mirror, baseBranch);
  const targetBranch = await findTargetBranch(run, repo);
  if (!targetBranch || targetBranch === baseBranch) return { offered };
  const [tip] = (await fetchRefs(repo.mirror, [branchRef(targetBranch)])) ?? [];
  if (!tip) return { offered };
  const isTrusted = kind.settingsFrom === 'target_branch';
  return { offered: { ...offered, [targetBranch]: tip }, ...(isTrusted && { baseTip: tip }) };
}
