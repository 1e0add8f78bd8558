import type { ChaosContext } from '../context.ts';
import type { Item } from '../item.ts';
import {
  FAULT_TARGETS,
  type FaultPlan,
  type FaultType,
  type InjectedFault,
} from './fault-types.ts';
import { injectGatewayFault, injectModelOutage, injectServerFault } from './service-faults.ts';
import { injectWorkerFault, startWrongKeyWorker } from './worker-faults.ts';

/**
 * Items in the same lane run one at a time, so no two workers are impaired at once, and no two
 * outages overlap.
 */
export function laneOf(fault: FaultType): 'impairments' | 'outages' | undefined {
  if (fault === 'freeze the worker' || fault === 'fill the disk') return 'impairments';
  return /gateway|Postgres|stop Redis|model down|wrong key/.test(fault) ? 'outages' : undefined;
}

/**
 * Injects a fault that acts on a process or a whole service. Returns undefined if the fault missed.
 * A fault in a single request is set up by `armItem` instead.
 */
export function injectFault(
  context: ChaosContext,
  item: Item,
  faultPlan: FaultPlan,
): Promise<InjectedFault | undefined> {
  switch (FAULT_TARGETS[faultPlan.fault]) {
    case 'worker':
      return injectWorkerFault(context, item, faultPlan);
    case 'new worker':
      return startWrongKeyWorker(context, item, faultPlan);
    case 'gateway':
      return injectGatewayFault(context, item, faultPlan);
    case 'model':
      return injectModelOutage(context, item, faultPlan);
    default:
      return injectServerFault(context, item, faultPlan);
  }
}
