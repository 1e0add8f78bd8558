import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { planRun } from './plan-run.ts';

const leaf = (name, more) => ({ name, type: 'fetch', config: {}, ...more });

/** Simulates a run to its end. `end` chooses one of the active steps, and says how it ends. */
function play(steps, end) {
  const stored = new Map();
  const begun = [];
  let busiest = 0;
  for (;;) {
    const { changes, active, progress } = planRun(steps, {}, [...stored.values()]);
    for (const change of changes) stored.set(change.path, change);
    expect(planRun(steps, {}, [...stored.values()]).changes).toEqual([]);
    begun.push(...active.filter(({ isNew }) => isNew).map(({ path }) => path));
    busiest = Math.max(busiest, active.length);
    if (progress.status !== 'running')
      return { progress, begun, busiest, stored: [...stored.values()] };
    const ended = end(active);
    stored.set(ended.path, { type: 'fetch', status: 'completed', ...ended });
  }
}

test('in any order of ends and failures, no step begins twice, none is left running, and the bound holds', async () => {
  const moves = fc.array(fc.tuple(fc.nat(), fc.nat(9)), { minLength: 1, maxLength: 40 });
  await fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 4 }),
      fc.nat(6),
      moves,
      (max_parallel, count, choices) => {
        const retry = {
          max_times: 2,
          until: 'eq .Steps.b.outcome "completed"',
          steps: [leaf('b', { continue_on_error: true })],
        };
        const inner = [
          leaf('a', { if: 'ne .Index 1' }),
          { name: 'r', type: 'repeat', config: retry },
        ];
        const config = {
          items: Array.from({ length: count }, () => 'x'),
          max_parallel,
          steps: inner,
        };
        let turn = 0;
        const { progress, begun, busiest, stored } = play(
          [{ name: 'e', type: 'for_each', config }, leaf('z')],
          (active) => {
            const [which, luck] = choices[turn++ % choices.length];
            return {
              path: active[which % active.length].path,
              ...(luck === 0 && { status: 'failed', error: 'no' }),
            };
          },
        );
        expect(new Set(begun).size).toBe(begun.length);
        expect(busiest).toBeLessThanOrEqual(max_parallel);
        expect(stored.filter(({ status }) => status === 'running')).toEqual([]);
        const hasFailed = stored.some(
          ({ path, status }) => status === 'failed' && !path.endsWith('.b'),
        );
        expect(progress.status).toBe(hasFailed ? 'failed' : 'completed');
      },
    ),
  );
});

test('a repeat fails at its cap, and each round sees the one before', () => {
  const seen = [];
  const config = { max_times: 3, until: 'gt .Steps.a.n 5', steps: [leaf('a')] };
  const { progress } = play([{ name: 'r', type: 'repeat', config }], ([{ path, scope }]) => {
    seen.push(scope.Previous.a?.n);
    return { path, result: { n: scope.Round } };
  });
  expect([seen, progress.error]).toEqual([
    [undefined, 1, 2],
    'step r: its condition did not hold after 3 rounds',
  ]);
});

test('a condition that cannot be judged fails its step, and is not taken for no', () => {
  expect(play([leaf('a', { if: 'lt .Steps.x.n 1' })]).progress.error).toContain('is not a number');
});

test('skipped steps count towards the limit of a run', () => {
  const steps = Array.from({ length: 20 }, (_, i) => leaf(`s${i}`, { if: 'false' }));
  const config = { items: Array.from({ length: 200 }, () => 'x'), steps };
  expect(planRun([{ name: 'e', type: 'for_each', config }], {}, []).progress.error).toContain(
    '2000 steps',
  );
});
