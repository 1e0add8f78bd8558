import { sha256 } from '@codeforge/runtime';
import {
  getDefaultBranch,
  identifyTools,
  listFileIds,
  type CacheScope,
  type CachedSetup,
} from '@codeforge/workspace';
import type { CheckedOut } from '../run/run.ts';
import { buildSetup } from './build-setup.ts';
import { selectDependencyFiles } from './dependency-files.ts';
import type { SetupPlan } from './plan-setup.ts';
import type { StepResult } from './run-steps.ts';

// Only the set-up of a branch's own commit fills the cache. An entry serves that branch, and an entry
// of the default branch serves all. So a pull request's branch can spoil nobody else's environment.

/** A toolchain that could not be installed is tried again after this long. */
const TOOLCHAIN_RETRY_MS = 3_600_000;

/** What the cache has for a run's base commit. */
export type BaseSetup =
  | { status: 'cached'; entry: CachedSetup; isNew: boolean }
  /** The entry of another set-up, if there is one, can still lend its downloads. */
  | { status: 'uncached'; earlier?: CachedSetup; failure?: StepResult };

async function computeKey(
  { source }: CheckedOut,
  plan: SetupPlan,
  tools: Record<string, string>,
): Promise<string> {
  const ids = await listFileIds(source.mirror.git, source.snapshot.baseCommit);
  const files = (await selectDependencyFiles(plan, [...ids.keys()])).map((path) => [
    path,
    ids.get(path),
  ]);
  const steps = plan.steps.filter(({ from }) => from !== 'environment.on_checkout');
  return sha256(
    JSON.stringify({
      steps,
      env: Object.entries(plan.env).toSorted(([a], [b]) => a.localeCompare(b)),
      tools,
      files,
    }),
  );
}

async function findFirst(
  scopes: CacheScope[],
  find: (scope: CacheScope) => Promise<CachedSetup | undefined>,
): Promise<CachedSetup | undefined> {
  return (await Promise.all(scopes.map(find))).find(Boolean);
}

/** Finds the cached set-up of a run's base commit, and builds it if it is missing and this run may. */
export async function ensureBaseSetup(run: CheckedOut, plan: SetupPlan): Promise<BaseSetup> {
  const { deps, kind, source, signal } = run;
  const { environments: cache, sandbox } = deps;
  const { mirror, snapshot } = source;
  // Without a sandbox an agent could write to the cache, and each checkout has a path of its own.
  if (!sandbox.isConfined) return { status: 'uncached' };
  const tools = await identifyTools(sandbox);
  const hasCachedSteps = plan.steps.some(
    ({ from }) => from.endsWith('.setup') || (from === 'toolchain' && tools.mise),
  );
  if (!hasCachedSteps) return { status: 'uncached' };

  const key = await computeKey(run, plan, tools);
  const own = { mirror, branch: snapshot.baseBranch };
  // With several repositories the checkout has another path, and set-up may read the others.
  const mayReuse = source.extras.length === 0;
  const known = mayReuse && (await cache.find(own, key));
  if (known) return { status: 'cached', entry: known, isNew: false };

  const scopes = [own, { mirror, branch: await getDefaultBranch(mirror) }];
  const mayFill = mayReuse && kind.settingsFrom === 'base' && !snapshot.baseRef;
  return cache.inTurn(own, key, signal, async (): Promise<BaseSetup> => {
    const entry = mayReuse && (await findFirst(scopes, (scope) => cache.find(scope, key)));
    if (entry) return { status: 'cached', entry, isNew: false };
    const earlier = await findFirst(scopes, (scope) => cache.findNewest(scope));
    if (!mayFill) return { status: 'uncached', earlier };

    await using folders = new AsyncDisposableStack();
    const build = await buildSetup(run, plan, earlier, folders);
    if (build.status === 'failed') return { status: 'uncached', earlier, failure: build.failure };
    const lacksToolchain =
      tools.mise && plan.steps[0]?.from === 'toolchain' && build.record.commands[0]?.output;
    const expiresAtMs = lacksToolchain ? Date.now() + TOOLCHAIN_RETRY_MS : undefined;
    const added = await cache.add(own, key, { ...build.record, expiresAtMs }, build.content);
    return { status: 'cached', entry: added, isNew: true };
  });
}
