import { DEFAULT_BRANCH_PREFIX } from '@codeforge/admission';
import { connectProject } from '@codeforge/forge';
import { truncate } from '@codeforge/runtime';
import { findLastResult } from '@codeforge/store';
import type { Action } from '@codeforge/workflows';
import { z } from 'zod';
import type { StepContext, StepWork } from './step-work.ts';
import { openStepRepo } from './open-step-repo.ts';

/** Two lists of this length fit in one comment or chat message. */
const MAX_ITEMS = 40;
const MAX_NAME_CHARACTERS = 120;
const DAY_MS = 86_400_000;

const Earlier = z.object({ seen: z.array(z.string()) }).catch({ seen: [] });

const shorten = (name: string): string => truncate(name, MAX_NAME_CHARACTERS, '…');

/**
 * `found` maps each item's key to the item. Items that do not fit are not marked as seen, so they
 * are listed next time.
 */
async function toListing(
  { deps, run, path }: StepContext,
  isOnlyNew: boolean,
  found: Map<string, object>,
): Promise<StepWork> {
  const earlier = isOnlyNew ? await findLastResult(deps.store.db, run, path) : undefined;
  const known = new Set(Earlier.parse(earlier).seen.filter((key) => found.has(key)));
  const newItems = [...found].filter(([key]) => !known.has(key));
  const shown = new Map(newItems.slice(0, MAX_ITEMS));
  const seen = [...known, ...shown.keys()];
  const result = { items: [...shown.values()], more: newItems.length - shown.size, seen };
  // Retention reads `only_new`, and keeps the run that the next one will compare with.
  return { result: isOnlyNew ? { ...result, only_new: true } : result };
}

export async function listFailedRuns(
  context: StepContext,
  step: Action<'list_failed_runs'>,
): Promise<StepWork> {
  const { repo, access } = await openStepRepo(context, step);
  const since = new Date(Date.now() - step.days * DAY_MS);
  const found = (await connectProject(repo, access).listFailedRuns(since)).map(
    (run) => [`${run.id}`, { ...run, name: shorten(run.name), ref: shorten(run.ref) }] as const,
  );
  return toListing(context, step.only_new, new Map(found));
}

/** A leading `codeforge/` also stands for `git.branch_prefix`, so that a recipe works with any. */
function hasPrefix({ deps }: StepContext, branch: string, prefix: string): boolean {
  if (branch.startsWith(prefix)) return true;
  const rest = prefix.slice(DEFAULT_BRANCH_PREFIX.length);
  return (
    prefix.startsWith(DEFAULT_BRANCH_PREFIX) &&
    branch.startsWith(deps.config.git.branch_prefix + rest)
  );
}

export async function listPullRequests(
  context: StepContext,
  step: Action<'list_pull_requests'>,
): Promise<StepWork> {
  const { repo, access } = await openStepRepo(context, step);
  const { idle_days: minIdleDays = 0, branch_prefix: prefix } = step;
  const found = new Map<string, object>();
  for (const pull of await connectProject(repo, access).listOpenPulls(step.target_branch)) {
    const { number, title, url, author, ownBranch, updatedAt } = pull;
    const idleDays = Math.max(0, Date.now() - Date.parse(updatedAt)) / DAY_MS;
    if (idleDays < minIdleDays || (prefix && !hasPrefix(context, ownBranch ?? '', prefix)))
      continue;
    const item = { number, title: shorten(title), url, author, idle_days: Math.floor(idleDays) };
    // The key includes the update time, so a pull request that was updated and went idle again
    // counts as new.
    found.set(`${number} ${updatedAt}`, item);
  }
  return toListing(context, step.only_new, found);
}
