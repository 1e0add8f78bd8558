import { findNginx, hasRedis } from '@codeforge/testkit';
import { runChaos } from '@codeforge/testkit/chaos';
import { expect, test } from '@jest/globals';

(hasRedis && findNginx() ? test : test.skip)(
  'a short chaos run loses nothing, and repeats nothing',
  async () => {
    const { problems, faults, items, outageAnswers } = await runChaos({
      seed: Number(process.env.TEST_SEED ?? 1),
      size: 'short',
    });
    expect(problems).toEqual([]);
    expect(faults.size).toBe(7);
    expect(items.some(({ stream }) => stream.reconnects > 0)).toBe(true);
    expect(outageAnswers).not.toEqual([]);
  },
  400_000,
);
