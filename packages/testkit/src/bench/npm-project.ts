import type { CliName } from '@codeforge/contract';
import { execa } from 'execa';
import { BOT } from '../forge/users.ts';
import type { Turn } from '../model/turn.ts';
import { scratchDir } from '../scratch.ts';
import { startRegistry, type NpmRegistry } from '../servers/npm-registry.ts';
import { GIT_ENV } from '../test-repo.ts';
import { startBenchStack } from './bench-stack.ts';
import { fromPackage } from './from-package.ts';
import { findNpm, publishRealPackages, runNpm } from './real-packages.ts';

export interface ProjectTask {
  cli: CliName;
  /** The agent runs this, and then answers. The task counts only if it succeeds. */
  shell: string;
  hasEnvironment: boolean;
}

/** A repository with real npm packages, its registry, and one worker. */
export interface NpmProject extends AsyncDisposable {
  registry: NpmRegistry;
  packages: number;
  dataDir: string;
  /** `npm ci`, as a sandbox runs it. */
  install: string;
  /** Runs a task on a new commit, and gives the time from its request to the model's first. */
  runTask(task: ProjectTask): Promise<{ id: string; untilModelMs: number }>;
  /** Does by hand what a task's set-up does. */
  cloneAndInstall(dir: string): Promise<void>;
}

export async function startNpmProject(): Promise<NpmProject> {
  await using opening = new AsyncDisposableStack();
  const registry = opening.use(await startRegistry());
  const { files, packages } = await publishRealPackages(registry);
  const npm = findNpm();
  const settings = { 'sandbox.allow_hosts': registry.host, 'sandbox.read_only_paths': npm.root };
  const stack = opening.use(await startBenchStack({ workers: 0, settings }));
  const dataDir = scratchDir('worker');
  await stack.addWorker({ data_dir: dataDir }, await fromPackage());
  const repo = stack.github.createRepo(files);
  const install = `PATH=/opt/codeforge/bin:$PATH node ${npm.program} ci`;
  let commits = 0;

  async function runTask({
    cli,
    shell,
    hasEnvironment,
  }: ProjectTask): ReturnType<NpmProject['runTask']> {
    repo.commit('main', { 'index.js': `// ${commits++}\n` });
    const turns: Turn[] = [{ shell: `${shell} && echo $((6 * 7)) worked` }, { text: 'Done.' }];
    let askedAtMs: number | undefined;
    stack.model.script(() => {
      askedAtMs ??= performance.now();
      return turns.shift() ?? { text: 'Done.' };
    });
    const startedAtMs = performance.now();
    const { id, status, error } = await stack.client.runTask({
      repo_url: repo.cloneUrl,
      provider_key: 'github',
      prompt: 'Go',
      config: { cli, environment: hasEnvironment ? { setup: [install] } : undefined },
    });
    if (status !== 'completed' || !askedAtMs) throw new Error(`the task failed: ${error}`);
    if (!stack.model.requests.at(-1)?.text.includes('42 worked')) {
      throw new Error(`the agent's command failed: ${shell}`);
    }
    return { id, untilModelMs: askedAtMs - startedAtMs };
  }

  async function cloneAndInstall(dir: string): Promise<void> {
    const url = repo.cloneUrl.replace('://', `://bot:${BOT.token}@`);
    await execa('git', ['clone', '-q', url, dir], { env: GIT_ENV, extendEnv: false });
    await runNpm(dir, 'ci');
  }

  const opened = opening.move();
  return {
    registry,
    packages,
    dataDir,
    install,
    runTask,
    cloneAndInstall,
    [Symbol.asyncDispose]: () => opened.disposeAsync(),
  };
}
