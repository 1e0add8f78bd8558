import type { FakeRepo } from '../../forge/fake-repo.ts';
import type { Fault } from '../../forge/forge-state.ts';
import type { Turn } from '../../model/turn.ts';
import type { ChaosContext } from '../context.ts';
import type { Item, ItemSpec } from '../item.ts';
import { BASE_FILES } from '../submit-item.ts';
import type { FaultPlan, FaultType, InjectedFault, Moment } from './fault-types.ts';
import { injectFault } from './inject-fault.ts';

/** These requests to the forge show that a moment has been reached. */
const CALLS: Partial<Record<Moment, [method: string, pathEnd: string]>> = {
  'in the fetch': ['GET', 'info/refs'],
  'after the push': ['POST', 'git-receive-pack'],
  'between looking and posting': ['GET', '(files|notes|issues/\\d+/comments)'],
  'after posting': ['POST', '(reviews|discussions|notes|comments)'],
  'after opening the pull request': ['POST', '(pulls|merge_requests)'],
};

const HTTP_FAULTS: Partial<Record<FaultType, Omit<Fault, 'match'>>> = {
  'answer 429': { status: 429, headers: { 'retry-after': '1' }, times: 2 },
  'store, then answer 502': { status: 502, isStored: true, times: 1 },
};

/** The slow turn is longer than any lease that these runs use. */
const MODEL_FAULTS: Partial<Record<FaultType, Turn[]>> = {
  'slow the model': [{ delayMs: 12_000 }],
  'rate-limit the model': [
    { trouble: 'rate_limited' },
    { trouble: 'rate_limited', retryAfterSeconds: 1 },
  ],
  'overload the model': [{ trouble: 'overloaded' }, { trouble: 'server_error' }],
  "break the model's stream": [{ trouble: 'error_in_stream' }, { trouble: 'error_mid_stream' }],
  "drop the model's connection": [{ trouble: 'dropped' }, { trouble: 'dropped_mid_stream' }],
};

const EVERY_TRY: FaultPlan = { fault: 'kill the worker', moment: "in the model's turn" };

export interface ArmedItem {
  item: Item;
  /** Waits for recovery from the item's faults, and returns true if any was injected. */
  settle(): Promise<boolean>;
}

function findPattern({ repo, number }: Item, moment: Moment): RegExp | undefined {
  const [method, anyEnd] = CALLS[moment] ?? [];
  // On GitLab a review takes several writes. Every second item gets its fault at the last write
  // instead of the first.
  const pathEnd = number % 2 === 0 ? anyEnd : anyEnd?.replace('discussions|', '');
  const name = repo.path.split('/').at(-1);
  return method ? new RegExp(`^${method} .*${name}(\\.git)?/(.*/)?${pathEnd}$`) : undefined;
}

/** Creates an item from its spec, and arranges for its planned fault to be injected. */
export function armItem(
  context: ChaosContext,
  spec: ItemSpec,
  number: number,
  sharedRepo: FakeRepo | undefined,
): ArmedItem {
  const { world, faultLog } = context;
  const host = world[spec.forge];
  const otherHost = world[spec.forge === 'github' ? 'gitlab' : 'github'];
  const faultPlan = spec.kind === 'poison' ? EVERY_TRY : spec.faultPlan;
  const httpFault = faultPlan && HTTP_FAULTS[faultPlan.fault];
  const modelFault = faultPlan && MODEL_FAULTS[faultPlan.fault];
  const injections: Promise<InjectedFault | undefined>[] = [];
  const item: Item = {
    ...spec,
    number,
    host,
    repo: sharedRepo ?? host.createRepo(BASE_FILES),
    isRepoShared: sharedRepo !== undefined,
    extraRepo: spec.kind === 'extra_repo' ? otherHost.createRepo(BASE_FILES) : undefined,
    modelCalls: [],
    modelTroubles: [...(modelFault ?? [])],
    callbacks: [],
    isAwaiting: (moment) =>
      !httpFault &&
      !modelFault &&
      faultPlan?.moment === moment &&
      (injections.length === 0 || faultPlan === EVERY_TRY),
    async reach(moment) {
      if (!faultPlan || !item.isAwaiting(moment)) return;
      const injection = injectFault(context, item, faultPlan);
      injections.push(injection);
      // Errors are ignored here, because `settle` reports them.
      (await injection.catch(() => undefined))?.recovered.catch(() => undefined);
    },
  };
  if (modelFault) return { item, settle: async () => item.modelTroubles.length === 0 };

  const match = faultPlan && findPattern(item, faultPlan.moment);
  if (match && httpFault) {
    const armed = { ...httpFault, match, onHit: () => faultLog.addHit(faultPlan.fault, number) };
    host.faults.push(armed);
    return { item, settle: async () => armed.times !== httpFault.times };
  }
  const hold = match && { match, until: () => item.reach(faultPlan.moment) };
  if (hold) host.holds.push(hold);
  return {
    item,
    async settle() {
      if (hold) host.holds.splice(host.holds.indexOf(hold), 1);
      const injected = (await Promise.all(injections)).filter((fault) => fault !== undefined);
      await Promise.all(injected.map(({ recovered }) => recovered));
      return injected.length > 0;
    },
  };
}
