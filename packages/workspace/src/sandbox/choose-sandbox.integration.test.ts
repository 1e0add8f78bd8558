import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Settings } from '@codeforge/runtime';
import { hasSandbox, scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { runProcess } from '../process/run-process.ts';
import { chooseSandbox } from './choose-sandbox.ts';

const sandboxed = hasSandbox ? test : test.skip;

function choose(read_only_paths, data_dir = scratchDir('data')) {
  return chooseSandbox(
    { sandbox: Settings.parse({ sandbox: { read_only_paths } }).sandbox, data_dir },
    process.env.PATH,
  );
}

function shell(sandbox, script, env, bridges) {
  const command = { argv: ['/bin/sh', '-c', script], env, cwd: '/' };
  return sandbox.wrap(command, { mounts: [], bridges });
}
const run = (command) => runProcess(command, { signal: new AbortController().signal }, text);

sandboxed('a read-only path can be read, but not written, nor a data folder in it', async () => {
  const dir = scratchDir('shared');
  mkdirSync(join(dir, 'data'));
  for (const name of ['tool', 'data/secret']) writeFileSync(join(dir, name), name);
  const { sandbox } = await choose([dir], join(dir, 'data'));
  const script = 'cat $DIR/tool $DIR/data/secret; touch $DIR/new';
  expect(await run(shell(sandbox, script, { DIR: dir }))).toMatchObject({
    output: 'tool',
    stderr: expect.stringContaining('Read-only'),
  });
});

sandboxed('a read-only path that is missing stops the start', async () => {
  await expect(choose([join(scratchDir('shared'), 'typo')])).rejects.toThrow(/read_only_paths/);
});

sandboxed("a command's variables reach it, and not bubblewrap outside", async () => {
  const { sandbox } = await choose([]);
  const bridge = await sandbox.openBridge(createServer(), 17_001);
  const command = shell(sandbox, 'echo $LD_LIBRARY_PATH', { LD_LIBRARY_PATH: '/mine' }, [bridge]);
  const { output } = await run(command).finally(() => bridge.close());
  expect(output).toBe('/mine\n');
  expect(command.env).not.toHaveProperty('LD_LIBRARY_PATH');
  expect(command.argv.join(' ')).not.toContain('/mine');
});
