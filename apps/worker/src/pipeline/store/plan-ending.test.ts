import { CodeForgeError } from '@codeforge/runtime';
import { SUPERSEDED } from '@codeforge/store';
import { expect, test } from '@jest/globals';
import { ModelUnavailableError } from '../../agent/shared-breaker.ts';
import { Interruption } from '../../run/interruption.ts';
import { planEnding } from './plan-ending.ts';

const FACTS = { isOnKnownForge: true, timeoutSeconds: 60, waitedSeconds: 0, maxWaitSeconds: 7200 };
const plan = (error, facts) => planEnding(error, { ...FACTS, ...facts });
const down = (details) => new CodeForgeError('provider_unavailable', 'down', details);
const busy = new ModelUnavailableError({ id: 'b' }, 'overloaded');

test("a forge's trouble is waited out with a growing pause, and Retry-After is honoured", () => {
  const delays = [0, 60, 3600, 7100].map(
    (waitedSeconds) => plan(down(), { waitedSeconds }).delaySeconds,
  );
  expect(delays).toEqual([1, 30, 300, 100]);
  expect(plan(down({ retryAfterSeconds: 3600 }))).toMatchObject({
    cause: 'forge',
    delaySeconds: 3600,
  });
});

test('an unknown host is waited for only if it has answered', () => {
  const unknown = { isOnKnownForge: false };
  expect(plan(down(), unknown)).toEqual({
    type: 'fail',
    code: 'forge_unavailable',
    message: 'down',
  });
  expect(plan(down({ retryAfterSeconds: 5 }), unknown).type).toBe('hand_back');
  expect(plan(down({ taskCode: 'forge_unavailable' }), unknown).type).toBe('hand_back');
});

test("a model's trouble parks the task for what is left of its wait, and then fails it", () => {
  expect(plan(busy, { waitedSeconds: 200 })).toMatchObject({
    cause: 'model',
    breaker: { id: 'b', maxSeconds: 7000 },
  });
  expect(plan(busy, { waitedSeconds: 7200 })).toMatchObject({
    type: 'fail',
    code: 'model_unavailable',
  });
});

test("a worker's trouble never fails a task, however long it has waited", () => {
  const facts = { workerTrouble: 'the disk is full', waitedSeconds: 9999 };
  for (const error of [new Error('ENOSPC'), new CodeForgeError('run_failed', 'git failed')])
    expect(plan(error, facts)).toEqual({
      type: 'hand_back',
      cause: 'worker',
      message: 'the disk is full',
    });
});

test.each([
  [new Interruption('timed_out'), 'timed_out'],
  [new CodeForgeError('over_budget', 'used up'), 'over_budget'],
  [new CodeForgeError('provider_refused', 'no repository'), 'forge_refused'],
  [
    new CodeForgeError('provider_refused', '401', { taskCode: 'model_key_refused' }),
    'model_key_refused',
  ],
  [new CodeForgeError('conflict', SUPERSEDED), 'superseded'],
  [down({ taskCode: 'forge_refused' }), 'forge_refused'],
  [
    down({ cause: Object.assign(new Error('tls'), { code: 'SELF_SIGNED_CERT_IN_CHAIN' }) }),
    'forge_refused',
  ],
  [new TypeError('oops'), 'internal_error'],
])("the task's own failure ends it: %s", (error, code) => {
  expect(plan(error)).toMatchObject({ type: 'fail', code });
});
