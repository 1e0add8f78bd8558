import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Settings } from '@codeforge/runtime';
import { SYSTEM_PATH, hasSandbox, scratchDir } from '@codeforge/testkit';
import { describe, expect, test } from '@jest/globals';
import { chooseSandbox } from './choose-sandbox.ts';
import { startWaitingCommand } from './waiting-command.ts';

describe.each(hasSandbox ? ['required', 'off'] : ['off'])('with sandbox.mode %s', (mode) => {
  async function start(argv) {
    const config = { ...Settings.parse({ sandbox: { mode } }), data_dir: scratchDir('data') };
    const { sandbox } = await chooseSandbox(config, SYSTEM_PATH);
    const folder = { source: scratchDir('work'), target: '/workspace', writable: true };
    const env = { PATH: sandbox.searchPath, EARLY: 'early' };
    const command = { argv, env, cwd: sandbox.locate(folder) };
    const access = { mounts: [folder], bridges: [] };
    const signal = new AbortController().signal;
    return {
      dir: folder.source,
      waiting: startWaitingCommand(sandbox, command, access, signal, text),
    };
  }

  test('a waiting command gets its late arguments, all of its input, and files written meanwhile', async () => {
    const { dir, waiting } = await start(['sh', '-c']);
    writeFileSync(join(dir, 'late'), 'file ');
    const input = 'ž'.repeat(500_000);
    const args = ['echo more >> late; cat late; echo $EARLY $LATE; cat'];
    const { output } = await waiting.run({ args, env: { LATE: 'pozdě' } }, input);
    expect(output).toBe(`file more\nearly pozdě\n${input}`);
  });

  test('a command that is never asked never runs', async () => {
    const { dir, waiting } = await start(['touch', 'ran']);
    await waiting[Symbol.asyncDispose]();
    expect(existsSync(join(dir, 'ran'))).toBe(false);
  });
});
