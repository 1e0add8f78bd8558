import type { Fault } from '../forge/forge-state.ts';
import type { World } from '../stack/world.ts';
import { injectFault, type InjectedFault, type ChaosContext } from './inject-fault.ts';
import { BASE_FILES } from './run-item.ts';
import type { Item } from './item.ts';
import type { FaultPlan, FaultType, ItemSpec, Moment } from './plan.ts';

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

const EVERY_TRY: FaultPlan = { fault: 'kill the worker', moment: "in the model's turn" };

export interface ArmedItem {
  item: Item;
  /** Waits for recovery from the item's faults, and returns how many were injected. */
  settle(): Promise<number>;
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
  world: World,
  spec: ItemSpec,
  number: number,
): ArmedItem {
  const host = world[spec.forge];
  const faultPlan = spec.kind === 'poison' ? EVERY_TRY : spec.faultPlan;
  const httpFault = faultPlan && HTTP_FAULTS[faultPlan.fault];
  const injections: Promise<InjectedFault | undefined>[] = [];
  const item: Item = {
    ...spec,
    number,
    host,
    repo: host.createRepo(BASE_FILES),
    modelRequests: [],
    callbacks: [],
    isAwaiting: (moment) =>
      !httpFault &&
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

  const match = faultPlan && findPattern(item, faultPlan.moment);
  if (match && httpFault) {
    const armed = { ...httpFault, match };
    host.faults.push(armed);
    return { item, settle: async () => (httpFault.times ?? 0) - (armed.times ?? 0) };
  }
  if (match) host.holds.push({ match, until: () => item.reach(faultPlan.moment) });
  return {
    item,
    async settle() {
      const injected = (await Promise.all(injections)).filter((fault) => fault !== undefined);
      await Promise.all(injected.map(({ recovered }) => recovered));
      return injected.length;
    },
  };
}
