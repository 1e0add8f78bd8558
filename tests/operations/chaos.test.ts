import { findNginx, hasRedis } from '@codeforge/testkit';
import { runChaos } from '@codeforge/testkit/chaos';
import { expect, test } from '@jest/globals';

(hasRedis && findNginx() ? test : test.skip)(
  'a short chaos run loses nothing, and repeats nothing',
  async () => {
    const { problems, blows, items, outageAnswers } = await runChaos({
      seed: Number(process.env.TEST_SEED ?? 1),
      size: 'short',
    });
    expect(problems).toEqual([]);
    expect(blows.size).toBe(7);
    expect(items.some(({ reading }) => reading.breaks > 0)).toBe(true);
    expect(outageAnswers).not.toEqual([]);
  },
  400_000,
);
