import { join } from 'node:path';
import { scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import * as jobs from '../../test/jobs.js';
import { CodeForgeError } from '../errors.ts';
import { TooCostlyError, bounded, chargeTo, ifTooCostly } from './bounded.ts';

const JOBS = new URL('../../test/jobs.js', import.meta.url).href;
const byName = { ...jobs };
const run = (name, ...args) =>
  bounded(JOBS, byName[name], { field: 'glob', problem: 'is too costly' })(...args);
const failureOf = (name) => run(name).catch((error) => error);

test('jobs that are asked for at once each get their own result', async () => {
  const values = [undefined, 'é\0', { list: [1n, null] }];
  expect(await Promise.all(values.map((value) => run('echo', value)))).toEqual(values);
});

test("jobs share one other process, which has none of the caller's variables", async () => {
  const [first, second] = [await run('describeProcess'), await run('describeProcess')];
  expect(first.pid).not.toBe(process.pid);
  expect(second.pid).toBe(first.pid);
  expect(first.variables.filter((name) => !name.startsWith('NODE_'))).toEqual([]);
});

test.each(['backtrack', 'fillHeap', 'fillBuffers'])(
  '%s is stopped as too costly, and the job behind it still runs',
  async (name) => {
    const [error, next] = await Promise.all([failureOf(name), run('echo', 'next')]);
    expect(error).toBeInstanceOf(TooCostlyError);
    expect([error.code, error.fields, next]).toEqual([
      'invalid_input',
      { glob: 'is too costly' },
      'next',
    ]);
    expect(ifTooCostly(({ message }) => message)(error)).toBe('glob: is too costly');
  },
);

test('a refusal keeps its code and fields, and is not taken for a cost', async () => {
  const error = await failureOf('refuse');
  expect(error).toBeInstanceOf(CodeForgeError);
  expect([error.code, error.fields]).toEqual(['invalid_input', { name: 'is taken' }]);
  expect(() => ifTooCostly(() => 'fallback')(error)).toThrow('name: is taken');
});

test('a bug keeps its stack, and is not blamed on the input', async () => {
  const error = await failureOf('crash');
  expect(error).not.toBeInstanceOf(CodeForgeError);
  expect(error.stack).toMatch(/a bug\n.*jobs\.js/);
});

test('a job whose helper is killed runs once more, and no more than that', async () => {
  expect(await run('dieOnce', join(scratchDir('bounded'), 'died'))).toBe('survived');
  await expect(run('dieOnce')).rejects.toThrow('failed: it ended with SIGKILL');
  expect(await run('echo', 1)).toBe(1);
});

test('a helper that is killed between jobs is replaced', async () => {
  const { pid } = await run('describeProcess');
  process.kill(pid, 'SIGKILL');
  expect((await run('describeProcess')).pid).not.toBe(pid);
});

test('an argument that cannot be copied fails its own job only', async () => {
  await expect(run('echo', () => 1)).rejects.toThrow('could not be cloned');
  expect(await run('echo', 1)).toBe(1);
});

test("one owner's many jobs do not keep another's waiting", async () => {
  const order = [];
  const ask = (name) =>
    chargeTo({ owner: name[0] }, async () => order.push(await run('echo', name)));
  await Promise.all(['a1', 'a2', 'a3', 'b1'].map(ask));
  expect(order).toEqual(['a1', 'b1', 'a2', 'a3']);
});

test('an account that runs out while its job waits is refused, and gives up its turn', async () => {
  let checks = 0;
  const admit = async () => {
    if (++checks > 1) throw new Error('past the limit');
  };
  await expect(chargeTo({ owner: 'a', admit }, () => run('echo', 1))).rejects.toThrow(
    'past the limit',
  );
  expect(await run('echo', 2)).toBe(2);
});
