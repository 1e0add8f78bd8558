import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, realpathSync } from 'node:fs';
import { SYSTEM_PATH, processesMentioning, scratchDir, waitFor } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { withLauncher } from './launcher.ts';

const onLinux = process.platform === 'linux' ? test : test.skip;

onLinux(
  'a command in a session of its own ends when the worker dies, though its CLI does not end it',
  async () => {
    const dir = realpathSync(scratchDir('run'));
    mkdirSync(`${dir}/repo`);
    const mark = randomUUID();
    const { argv, env, cwd } = withLauncher(
      process.execPath,
      {
        argv: ['sh', '-c', 'setsid sh -c "sleep 600; : stray-$MARK" & wait'],
        env: { PATH: SYSTEM_PATH, HOME: `${dir}/home`, MARK: mark },
        cwd: `${dir}/repo`,
      },
      { forwards: [] },
    );
    const worker = spawn('/bin/sh', ['-c', '"$@" & wait', 'sh', ...argv], {
      env,
      cwd,
      stdio: 'ignore',
    });
    const strays = () => processesMentioning(`stray-${mark}`).length;
    expect(await waitFor('the command', () => strays() || undefined)).toBe(1);
    worker.kill('SIGKILL');
    await waitFor('the command to end', () => strays() === 0);
  },
);
