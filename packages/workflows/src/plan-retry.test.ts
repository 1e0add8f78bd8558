import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { planRetry } from './plan-retry.ts';
import { planRun } from './plan-run.ts';

const leaf = (name, more) => ({ name, type: 'fetch', config: {}, ...more });
const action = (name, kind) => ({ name, type: 'action', config: { kind } });
const states = (statuses) =>
  Object.entries(statuses).map(([path, status]) => ({ path, type: 'fetch', status }));

test('retries complete a run in any order of failures, with no finished step repeated and the bound kept', async () => {
  const moves = fc.array(fc.tuple(fc.nat(), fc.boolean()), { maxLength: 40, size: 'max' });
  await fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 3 }),
      fc.boolean(),
      moves,
      (max_parallel, keep_going, choices) => {
        const twice = { max_times: 2, until: 'eq .Round 2', steps: [leaf('b')] };
        const inner = [
          leaf('a', { if: 'ne .Index 1' }),
          { name: 'r', type: 'repeat', config: twice },
        ];
        const config = { items: ['w', 'x', 'y', 'z'], max_parallel, keep_going, steps: inner };
        const steps = [{ name: 'e', type: 'for_each', config }, leaf('z')];
        const stored = new Map();
        const completed = [];
        for (let turn = 0; ; turn++) {
          const { changes, active, progress } = planRun(steps, {}, [...stored.values()]);
          for (const change of changes) stored.set(change.path, change);
          const running = [...stored.values()].filter(
            ({ type, status }) => type === 'fetch' && status === 'running',
          );
          expect(running).toHaveLength(active.length);
          expect(active.length).toBeLessThanOrEqual(max_parallel);
          if (progress.status === 'completed') break;
          if (progress.status === 'failed') {
            const paths = planRetry(steps, [...stored.values()]);
            if (paths.length === 0) throw new Error('nothing is retried');
            for (const path of paths) stored.get(path).isReopened = true;
            continue;
          }
          const [which, fails] = choices[turn] ?? [0, false];
          const { path } = active[which % active.length];
          stored.set(path, { path, type: 'fetch', status: fails ? 'failed' : 'completed' });
          if (!fails) completed.push(path);
        }
        expect([completed.length, new Set(completed).size]).toEqual([12, 12]);
        const others = [...stored.values()].filter(({ status }) => status !== 'completed');
        expect(others).toEqual([{ path: 'e[1].a', type: 'fetch', status: 'skipped' }]);
      },
    ),
  );
});

const tolerated = leaf('a', { continue_on_error: true });

test('a failure that the run went on from is not retried', () => {
  expect(planRetry([tolerated, leaf('b')], states({ a: 'failed', b: 'failed' }))).toEqual(['b']);
});

test('a failed check takes back the failure that it found, unless a step has worked since', () => {
  const steps = [tolerated, leaf('b'), action('c', 'set'), action('d', 'require')];
  const retried = (b) => planRetry(steps, states({ a: 'failed', b, c: 'completed', d: 'failed' }));
  expect([retried('skipped'), retried('completed')]).toEqual([['a', 'b', 'c', 'd'], ['d']]);
});
