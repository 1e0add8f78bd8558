import { readManifest, readShippedMembers } from './workspace.ts';

/** Lists the third-party dependencies of the shipped workspace packages, sorted by name. */
export function deriveDependencies(root: string): Record<string, string> {
  const derived = new Map<string, string>();
  for (const { dir, dependencies } of readShippedMembers(root).values()) {
    for (const [name, version] of Object.entries(dependencies)) {
      if (version.startsWith('workspace:')) continue;
      const other = derived.get(name) ?? version;
      if (other !== version) {
        throw new Error(
          `${dir} wants ${name} ${version} and another package wants ${other}; the installed package has one copy, so put it in the catalog in pnpm-workspace.yaml`,
        );
      }
      derived.set(name, version);
    }
  }
  return Object.fromEntries([...derived].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * For a git URL, npm reads the dependencies before it runs any script, so the build cannot fill
 * them in. The root package.json holds a copy, and this function checks that the copy is current.
 */
export function checkDependencies(root: string): void {
  const needed = deriveDependencies(root);
  const listed = readManifest(root).dependencies;
  const differences = Object.keys({ ...needed, ...listed })
    .filter((name) => needed[name] !== listed[name])
    .map((name) => `  ${name}: lists ${listed[name] ?? 'none'}, needs ${needed[name] ?? 'none'}`);
  if (differences.length === 0) return;
  throw new Error(
    `the root package.json differs from the workspace packages; run \`npm run sync-dependencies\`\n${differences.join('\n')}`,
  );
}
