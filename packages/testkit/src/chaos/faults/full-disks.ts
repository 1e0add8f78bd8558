import { canMountSmallDisk } from '../../small-disk.ts';
import type { ItemSpec } from '../item.ts';
import type { ChaosReport } from '../report.ts';

export function fillsDisk({ faultPlan }: ItemSpec): boolean {
  return faultPlan?.fault === 'fill the disk';
}

/** Where no disk can be mounted, the items run without that fault, and the report says so. */
export function keepPossible(specs: ItemSpec[]): {
  specs: ItemSpec[];
  notes: ChaosReport['notes'];
} {
  if (!specs.some(fillsDisk) || canMountSmallDisk()) return { specs, notes: [] };
  return {
    specs: specs.map((spec) => (fillsDisk(spec) ? { ...spec, faultPlan: undefined } : spec)),
    notes: [['Skipped', 'full disks, because only root on Linux can mount one']],
  };
}
