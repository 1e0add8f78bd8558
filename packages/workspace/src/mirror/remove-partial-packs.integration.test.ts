import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cleanEnv, scratchDir, waitFor } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { removePartialPacks } from './remove-partial-packs.ts';

const env = cleanEnv();
const git = (cwd, args, input) => execFileSync('git', args, { cwd, env, input });

(process.platform === 'linux' ? test : test.skip)(
  "removes a killed fetch's pack, and leaves a live one's however old it looks",
  async () => {
    const [source, mirror] = [scratchDir('source'), scratchDir('mirror')];
    for (const dir of [source, mirror]) git(dir, ['init', '--quiet', '--bare']);
    writeFileSync(join(source, 'file'), randomBytes(100_000));
    const blob = git(source, ['hash-object', '-w', 'file']);
    const pack = git(source, ['pack-objects', '--quiet', '--stdout'], blob);
    const packDir = join(mirror, 'objects/pack');

    /** Starts the process with which a fetch stores a pack, and sends it half of one. */
    async function receiveHalf() {
      const before = readdirSync(packDir);
      const child = spawn('git', ['index-pack', '--stdin'], { cwd: mirror, env });
      child.stdin.write(pack.subarray(0, 50_000));
      const isNew = (name) => !before.includes(name);
      return { child, name: await waitFor('the pack', () => readdirSync(packDir).find(isNew)) };
    }
    const killed = await receiveHalf();
    killed.child.kill('SIGKILL');
    await once(killed.child, 'exit');
    const live = await receiveHalf();
    utimesSync(join(packDir, live.name), 0, 0);

    const removed = await removePartialPacks([mirror]);
    const left = readdirSync(packDir);
    live.child.stdin.end(pack.subarray(50_000));
    expect(await once(live.child, 'exit')).toEqual([0, null]);
    expect([removed, left]).toEqual([1, [live.name]]);
  },
);
