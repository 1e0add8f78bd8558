import { globSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import type { CliName } from '@codeforge/contract';
import { pause } from '@codeforge/runtime';
import { scratchDir } from '../scratch.ts';
import { waitFor } from '../wait-for.ts';
import { interleave, timeMs, type Figure } from './figures.ts';
import { startNpmProject } from './npm-project.ts';

const ROUNDS = { warmUps: 1, rounds: 5 };
/** Lets the worker clear up before anything else is timed. */
const SETTLE_MS = 2000;
const USES_PACKAGES = 'test -x node_modules/.bin/jest';

/** From a task's request until its first model request, once an earlier task has filled the cache. */
export async function measureSecondTask(): Promise<Figure[]> {
  await using project = await startNpmProject();
  const { registry, packages, dataDir } = project;
  let downloads = 0;

  async function timeTask(cli: CliName): Promise<number> {
    const before = registry.countDownloads();
    const { untilModelMs } = await project.runTask({
      cli,
      shell: USES_PACKAGES,
      hasEnvironment: true,
    });
    downloads += registry.countDownloads() - before;
    return untilModelMs;
  }

  /** The worker copies the environment ahead for the next task, which would slow what is timed next. */
  async function thenRest(task: Promise<number>): Promise<number> {
    const ms = await task;
    await waitFor('the next copy', () => globSync('environments/*/spare', { cwd: dataDir })[0]);
    await pause(SETTLE_MS);
    return ms;
  }

  async function byHand(): Promise<number> {
    const dir = scratchDir('clone');
    const ms = await timeMs(() => project.cloneAndInstall(dir));
    await rm(dir, { recursive: true });
    return ms;
  }

  const first = await thenRest(timeTask('claude-code'));
  console.log(`  The project: ${packages} packages. The first task downloaded ${downloads}.`);
  downloads = 0;
  const [claude = 0, codex = 0, hurried = 0, value = 0] = await interleave(ROUNDS, [
    () => thenRest(timeTask('claude-code')),
    () => thenRest(timeTask('codex')),
    () => thenRest(timeTask('claude-code').then(() => timeTask('claude-code'))),
    byHand,
  ]);
  const common = { unit: 'ms', baseline: { name: 'clone and npm ci', value } } as const;
  const measure = `A second task until its first model request, ${packages} packages`;
  const target = { atMost: 0.25 };
  return [
    { ...common, measure: `${measure}, claude-code`, value: claude, target },
    { ...common, measure: `${measure}, codex`, value: codex, target },
    { ...common, measure: 'The same right after another task, claude-code', value: hurried },
    { ...common, measure: 'The first task, timed once', value: first },
    { measure: 'Downloads by all later tasks', unit: '', value: downloads, target: { atMost: 0 } },
  ];
}
