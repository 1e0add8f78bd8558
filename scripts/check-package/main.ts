import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { scratchDir } from '../../packages/testkit/src/scratch.ts';
import { startWorld, type World } from '../../packages/testkit/src/stack/world.ts';
import { cloneHead, installFromGit, installFromTarball, systemPath } from './install.ts';
import { checkContents, tryInstalled } from './try-installed.ts';
import { tryLibraries } from './try-libraries.ts';

async function step(name: string, work: () => Promise<void>): Promise<void> {
  const startedAt = performance.now();
  await work();
  console.log(`ok  ${name} (${Math.round((performance.now() - startedAt) / 1000)} s)`);
}

async function checkTarball(world: World, clone: string): Promise<void> {
  const project = scratchDir('from-tarball');
  await step('npm pack, then npm install --ignore-scripts', () =>
    installFromTarball(clone, project),
  );
  checkContents(project);
  await step('a program imports the libraries, with their types', () => tryLibraries(project));
  await step('npx codeforge serve runs Claude Code, and stops on Ctrl-C', () =>
    tryInstalled(world, {
      project,
      program: ['npx', 'codeforge'],
      cli: 'claude-code',
      stop: (server) => server.interruptGroup(),
    }),
  );
  // npx puts our Node first on the PATH, so only a run without npx tests the switch from the
  // system's Node to ours.
  await step('the command without npx runs Codex, and stops on SIGKILL', () =>
    tryInstalled(world, {
      project,
      program: [join(project, 'node_modules/.bin/codeforge')],
      cli: 'codex',
      stop: (server) => server.signal('SIGKILL'),
    }),
  );
}

async function checkGitUrl(world: World, clone: string): Promise<void> {
  const project = scratchDir('from-git');
  await step('npm install git+file://', () => installFromGit(clone, project));
  checkContents(project);
  await step('npx codeforge serve runs Codex, and stops on SIGTERM', () =>
    tryInstalled(world, {
      project,
      program: ['npx', 'codeforge'],
      cli: 'codex',
      stop: (server) => server.signal('SIGTERM'),
    }),
  );
}

async function main(): Promise<void> {
  const { stdout: version } = await execa('node', ['--version'], { env: { PATH: systemPath() } });
  console.log(`Checking the package of HEAD, without uncommitted changes, on Node ${version}.`);
  await using cleanup = new AsyncDisposableStack();
  const scratch = scratchDir('codeforge-package');
  process.env.TEST_SCRATCH = scratch;
  cleanup.defer(() => rm(scratch, { recursive: true, force: true }));
  const world = cleanup.adopt(await startWorld(), (started) => started.close());

  const clone = join(scratch, 'clone');
  await cloneHead(clone);
  await checkTarball(world, clone);
  await checkGitUrl(world, clone);
}

await main();
