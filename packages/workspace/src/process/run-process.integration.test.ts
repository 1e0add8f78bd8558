import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { cleanEnv, processesMentioning } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { readAll } from './read-output.ts';
import { runProcess } from './run-process.ts';

const shell = (script) => ({ argv: ['/bin/sh', '-c', script], env: cleanEnv(), cwd: '/' });
const signal = new AbortController().signal;

test('a process that ignores SIGTERM is gone by the time the abort is thrown', async () => {
  const mark = randomUUID();
  const stop = new AbortController();
  const running = runProcess(
    shell(`trap '' TERM; echo up; while :; do sleep 1; done # ${mark}`),
    { signal: stop.signal },
    async (stdout) => {
      for await (const _ of stdout) stop.abort(new Error('enough'));
    },
  );
  await expect(running).rejects.toThrow('enough');
  expect(processesMentioning(mark)).toEqual([]);
});

test('endless output is refused at the limit', async () => {
  const running = runProcess(shell('yes'), { signal }, (stdout) =>
    readAll(stdout, 1000, 'too much'),
  );
  await expect(running).rejects.toThrow('too much');
});

test('a child left in the background does not hold the call open', async () => {
  const exit = await runProcess(
    shell('sleep 1000 & echo out; echo err >&2; exit 3'),
    { signal },
    text,
  );
  expect(exit).toEqual({ exitCode: 3, output: 'out\n', stderr: 'err' });
});

test('a missing program is named', async () => {
  const running = runProcess({ ...shell(''), argv: ['no-such-program'] }, { signal }, text);
  await expect(running).rejects.toThrow('cannot start no-such-program');
});
