import { globSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pause } from '@codeforge/runtime';
import { execa } from 'execa';
import { scratchDir } from '../scratch.ts';
import type { Figure } from './figures.ts';
import { startNpmProject } from './npm-project.ts';

/** Lets the worker clear up after a task. */
const SETTLE_MS = 10_000;
const EDIT = 'test -x node_modules/.bin/jest && echo // >> index.js';

async function measureMb(...dirs: string[]): Promise<number> {
  if (dirs.length === 0) return 0;
  const { stdout } = await execa('du', ['-skc', ...dirs]);
  return Number(/(\d+)\ttotal$/.exec(stdout)?.[1]) / 1024;
}

/** What a worker keeps on its disk for a finished task, which may still get a follow-up. */
export async function measureIdleDisk(): Promise<Figure[]> {
  await using project = await startNpmProject();
  const { dataDir, install } = project;
  const find = (pattern: string): string[] => globSync(join(dataDir, pattern));
  const clone = scratchDir('clone');
  await project.cloneAndInstall(clone);
  await rm(join(clone, '.git'), { recursive: true });
  const baseline = { name: 'its checkout', value: await measureMb(clone) };

  const figures: Figure[] = [];
  let homeFiles = 0;
  for (const [hasEnvironment, shell, kind] of [
    [true, EDIT, 'with an environment'],
    [false, `${install} && ${EDIT}`, 'whose agent ran npm ci'],
  ] as const) {
    const { id } = await project.runTask({ cli: 'claude-code', shell, hasEnvironment });
    await pause(SETTLE_MS);
    const value = await measureMb(...find(`workspaces/${id}.*`));
    const measure = `Disk kept for an idle task ${kind}`;
    figures.push({ measure, unit: 'MB', value, baseline, target: { atMost: 1.1 } });
    homeFiles += find(`workspaces/${id}.*/home`)
      .flatMap((home) => readdirSync(home, { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile()).length;
  }
  const cacheMb = await measureMb(...find('environments'));
  return [
    ...figures,
    { measure: 'Files left in their homes', unit: '', value: homeFiles, target: { atMost: 0 } },
    {
      measure: "The cache that the repository's tasks share",
      unit: 'MB',
      value: cacheMb,
      baseline,
    },
  ];
}
