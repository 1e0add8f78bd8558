import { expect, test } from '@jest/globals';
import { FaultLog } from './fault-log.ts';

test("a model's trouble ends at the first answer of that endpoint after the next probe is due", () => {
  const log = new FaultLog();
  for (const atMs of [10_000, 11_000, 13_000])
    log.beginModelTrouble('take the model down', { number: 1, cli: 'codex' }, atMs);
  const ends = () => log.faults.map(({ untilMs }) => untilMs);

  log.endModelTroubles('codex', 16_000);
  log.endModelTroubles('claude-code', 17_000);
  expect(ends()).toEqual([Infinity, Infinity, Infinity]);

  log.endModelTroubles('codex', 17_500);
  log.endModelTroubles('codex', 30_000);
  expect(ends()).toEqual([17_500, 17_500, 17_500]);
});
