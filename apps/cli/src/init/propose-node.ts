import { CodeForgeError, tryParseJson } from '@codeforge/runtime/basics';
import { z } from 'zod';
import type { Project, Proposal } from './project.ts';

const Manifest = z.object({
  packageManager: z.string().catch(''),
  scripts: z.record(z.string(), z.string().catch('')).catch({}),
});

/** A version goes into a command, so only these characters are taken. */
const PINNED = /^(npm|pnpm|yarn)@(\d+\.\d+\.\d+[\w.-]*)(\+|$)/;
const PNPM_OF_LOCKFILE: Record<string, string> = { 5: '7', 6: '8', 9: '10' };
/** These install git hooks or patch dependencies, and so read no source file. */
const NO_BUILD = /^(npx )?(husky|simple-git-hooks|lefthook|patch-package)\b[\w ./-]*(\|\| true)?$/;

/** The worker may lack the package manager, and a sandbox can write only to its home. */
const installGlobally = (spec: string): string[] => [
  `npm install --global --prefix ~/.local ${spec}`,
  'export PATH="$HOME/.local/bin:$PATH"',
];

function findManager(project: Project): string {
  if (project.has('pnpm-lock.yaml') || project.has('pnpm-workspace.yaml')) return 'pnpm';
  return project.has('yarn.lock') ? 'yarn' : 'npm';
}

function installWithPnpm(project: Project, pinned?: string): string[] {
  const format = /^lockfileVersion: ['"]?(\d+)/m.exec(project.read('pnpm-lock.yaml'))?.[1];
  const version = pinned ?? PNPM_OF_LOCKFILE[format ?? ''] ?? 'latest';
  const flag = project.has('pnpm-lock.yaml') ? '--frozen-lockfile' : '--no-frozen-lockfile';
  return [...installGlobally(`pnpm@${version}`), `pnpm install ${flag}`];
}

function installWithYarn(project: Project, pinned?: string): string[] {
  const hasLockfile = project.has('yarn.lock');
  const format = /^__metadata:\s+version: (\d+)/m.exec(project.read('yarn.lock'))?.[1];
  // Any yarn hands over to the release that a repository has committed.
  const hasOwnRelease = /^yarnPath:/m.test(project.read('.yarnrc.yml'));
  const isBerry = pinned ? !pinned.startsWith('1.') : hasOwnRelease || format !== undefined;
  if (!isBerry)
    return [
      ...installGlobally(`yarn@${pinned ?? 1}`),
      `yarn install${hasLockfile ? ' --frozen-lockfile' : ''}`,
    ];
  const version = pinned ?? (Number(format) < 7 ? '3' : '4');
  return [
    ...installGlobally(hasOwnRelease ? 'yarn@1' : `@yarnpkg/cli-dist@${version}`),
    `yarn install ${hasLockfile ? '--immutable' : '--no-immutable'}`,
  ];
}

function installWithNpm(project: Project): string[] {
  const hasLockfile = project.has('package-lock.json') || project.has('npm-shrinkwrap.json');
  return [hasLockfile ? 'npm ci' : 'npm install --no-package-lock'];
}

export function proposeNode(project: Project): Proposal | undefined {
  if (!project.has('package.json')) return undefined;
  const manifest = Manifest.safeParse(tryParseJson(project.read('package.json'))).data;
  if (!manifest) throw new CodeForgeError('invalid_input', 'package.json is not a JSON object');
  const { packageManager, scripts } = manifest;
  const [, name = findManager(project), version] = PINNED.exec(packageManager) ?? [];
  const install = { pnpm: installWithPnpm, yarn: installWithYarn }[name] ?? installWithNpm;

  // An install runs these scripts too, but what they build would go stale in the cache.
  const builds = ['postinstall', 'prepare'].filter(
    (key) => scripts[key] && !NO_BUILD.test(scripts[key]),
  );
  const hasTests = scripts.test && !scripts.test.includes('no test specified');
  const usesBun = project.has('bun.lock') || project.has('bun.lockb');
  return {
    name,
    setup: install(project, version),
    onCheckout: builds.map((script) => `${name} run ${script}`),
    test: hasTests ? `${name} test` : undefined,
    notes: [
      scripts.build &&
        builds.length === 0 &&
        `If the tests need a build, add "${name} run build" to environment.on_checkout.`,
      usesBun && `Bun's lockfile is not used, so ${name} may install other versions.`,
    ].flatMap((note) => note || []),
  };
}
