import { findNginx, hasRedis } from '@codeforge/testkit';
import { runChaos } from '@codeforge/testkit/chaos';
import { expect, test } from '@jest/globals';

(hasRedis && findNginx() ? test : test.skip)(
  'a short chaos run loses nothing, and repeats nothing',
  async () => {
    const { problems, faults, totals, outageAnswers } = await runChaos({
      seed: Number(process.env.TEST_SEED ?? 1),
      size: 'short',
    });
    expect(problems).toEqual([]);
    expect(faults.size).toBe(8);
    expect(totals.reconnects).toBeGreaterThan(0);
    expect(totals.resumedItems).toBeGreaterThan(0);
    expect(outageAnswers).not.toEqual([]);
  },
  400_000,
);
