import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { planSweep } from './plan-sweep.ts';

const entry = fc.record({
  sizeMb: fc.nat(50),
  usedAtMs: fc.nat(100),
  expiresAtMs: fc.nat(200),
  isInUse: fc.boolean(),
});
const total = (entries) => entries.reduce((sum, { sizeMb }) => sum + sizeMb, 0);

test('nothing in use goes, all that has expired does, and the rest goes oldest first until it fits', async () => {
  await fc.assert(
    fc.property(fc.array(entry), fc.nat(200), (entries, maxMb) => {
      const toRemove = planSweep(entries, 100, maxMb);
      const left = entries.filter((found) => !toRemove.includes(found));
      const idleLeft = left.filter(({ isInUse }) => !isInUse);
      const evicted = toRemove.filter(({ expiresAtMs }) => expiresAtMs > 100);

      expect(toRemove.filter(({ isInUse }) => isInUse)).toEqual([]);
      expect(idleLeft.filter(({ expiresAtMs }) => expiresAtMs <= 100)).toEqual([]);
      expect(total(left) <= maxMb || idleLeft.length === 0).toBe(true);
      expect(evicted.length === 0 || total(left) + evicted.at(-1).sizeMb > maxMb).toBe(true);
      expect(
        evicted.every((gone) => idleLeft.every((kept) => gone.usedAtMs <= kept.usedAtMs)),
      ).toBe(true);
    }),
  );
});
