import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';

export const ROOT = join(import.meta.dirname, '../..');
const COMMAND_PACKAGE = '@codeforge/cli';

const Versions = z.record(z.string(), z.string()).default({});
const Settings = z.object({ packages: z.array(z.string()), catalog: Versions });
const Manifest = z.object({
  name: z.string(),
  exports: z.record(z.string(), z.string()).default({}),
  dependencies: Versions,
});

export interface Member extends z.infer<typeof Manifest> {
  /** The folder relative to the repository's root, such as `packages/store`. */
  dir: string;
}

export function readManifest(dir: string): z.infer<typeof Manifest> {
  return Manifest.parse(JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')));
}

/**
 * Returns the workspace packages that the command needs at run time, by name, with `catalog:`
 * versions resolved.
 */
export function readShippedMembers(root: string): Map<string, Member> {
  const { packages, catalog } = Settings.parse(
    parse(readFileSync(join(root, 'pnpm-workspace.yaml'), 'utf8')),
  );
  const manifests = packages.map((pattern) => `${pattern}/package.json`);
  const all = globSync(manifests, { cwd: root })
    .map(dirname)
    .map((dir) => ({ ...readManifest(join(root, dir)), dir }));

  const shipped = new Map<string, Member>();
  const wanted = new Set([COMMAND_PACKAGE]);
  for (const name of wanted) {
    const member = all.find((candidate) => candidate.name === name);
    if (!member) throw new Error(`the workspace has no package named ${name}`);
    for (const [dependency, version] of Object.entries(member.dependencies)) {
      if (version.startsWith('workspace:')) wanted.add(dependency);
      if (version !== 'catalog:') continue;
      const listed = catalog[dependency];
      if (!listed) throw new Error(`the catalog in pnpm-workspace.yaml lacks ${dependency}`);
      member.dependencies[dependency] = listed;
    }
    shipped.set(name, member);
  }
  return shipped;
}
