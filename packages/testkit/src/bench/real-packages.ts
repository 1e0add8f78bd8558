import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import pLimit from 'p-limit';
import which from 'which';
import { z } from 'zod';
import { cleanEnv, scratchDir } from '../scratch.ts';
import type { NpmRegistry } from '../servers/npm-registry.ts';

/** What a small web service depends on. These and all they need are installed in this checkout. */
const ROOTS = ['express', 'jest'];
const MIN_PACKAGES = 300;

const Ranges = z.record(z.string(), z.string()).optional();
const Manifest = z.looseObject({
  name: z.string(),
  version: z.string(),
  dependencies: Ranges,
  optionalDependencies: Ranges,
  peerDependencies: Ranges,
  peerDependenciesMeta: z
    .record(z.string(), z.object({ optional: z.boolean().optional() }))
    .optional(),
});
type Manifest = z.infer<typeof Manifest>;

function findInstalled(name: string, from: string): string | undefined {
  const dir = join(from, 'node_modules', name);
  if (existsSync(dir)) return realpathSync(dir);
  return from === dirname(from) ? undefined : findInstalled(name, dirname(from));
}

/** Adds an installed package and all that it needs to `found`, by their folders. */
function collect(name: string, from: string, found: Map<string, Manifest>): Manifest | undefined {
  const dir = findInstalled(name, from);
  if (!dir || found.has(dir)) return found.get(dir ?? '');
  const manifest = Manifest.parse(JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')));
  found.set(dir, manifest);
  const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta } = manifest;
  const peers = Object.keys(peerDependencies ?? {}).filter(
    (peer) => !peerDependenciesMeta?.[peer]?.optional,
  );
  for (const needed of [...Object.keys(dependencies ?? {}), ...peers]) collect(needed, dir, found);
  // The builds for other systems are not installed, and `npm ci` refuses a lockfile that lacks one.
  manifest.optionalDependencies = Object.fromEntries(
    Object.entries(optionalDependencies ?? {}).filter(([optional]) =>
      collect(optional, dir, found),
    ),
  );
  return manifest;
}

async function pack(dir: string): Promise<Buffer> {
  const args = [
    '-cz',
    '--hard-dereference',
    '--exclude=./node_modules',
    '--transform=s,^\\.,package,',
    '.',
  ];
  return Buffer.from(
    (await execa('tar', args, { cwd: dir, encoding: 'buffer', stripFinalNewline: false })).stdout,
  );
}

/** The npm that runs the benchmark. */
export function findNpm(): { root: string; program: string } {
  const program = realpathSync(which.sync('npm'));
  return { root: dirname(dirname(program)), program };
}

/** Runs npm with a new home, and so with an empty cache. */
export async function runNpm(cwd: string, ...args: string[]): Promise<void> {
  const env = cleanEnv();
  env.PATH = `${dirname(process.execPath)}:${env.PATH}`;
  await execa(process.execPath, [findNpm().program, ...args], { cwd, env, extendEnv: false });
}

/** Publishes real packages from this checkout, and returns the files of a project that needs them. */
export async function publishRealPackages(
  registry: NpmRegistry,
): Promise<{ files: Record<string, string>; packages: number }> {
  const found = new Map<string, Manifest>();
  const dependencies = Object.fromEntries(
    ROOTS.map((name) => [name, collect(name, import.meta.dirname, found)?.version]),
  );
  // pnpm has a folder for each set of peers with which one version is used.
  const releases = new Map(
    found
      .entries()
      .map(([dir, manifest]) => [`${manifest.name}@${manifest.version}`, { dir, manifest }]),
  );
  const inTurn = pLimit(1);
  await pLimit(4).map(releases.values(), async ({ dir, manifest }) => {
    const tarball = await pack(dir);
    await inTurn(() => registry.publishTarball(manifest, tarball));
  });

  const files = {
    '.gitignore': 'node_modules\n',
    '.npmrc': `registry=${registry.url}/\naudit=false\nfund=false\nupdate-notifier=false\n`,
    'package.json': JSON.stringify({ name: 'service', private: true, dependencies }),
  };
  const dir = scratchDir('project');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text);
  await runNpm(dir, 'install', '--package-lock-only');
  const lockfile = readFileSync(join(dir, 'package-lock.json'), 'utf8');
  const packages = new Set(lockfile.match(/"resolved": .*/g)).size;
  if (packages < MIN_PACKAGES) throw new Error(`the project has only ${packages} packages`);
  return { files: { ...files, 'package-lock.json': lockfile }, packages };
}
