import { readManifest, readShippedMembers } from './workspace.ts';

/** All that the shipped workspace packages need from the registry, sorted by name. */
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
 * For a git URL, npm reads the dependencies from the commit before any script has run. So they
 * cannot be filled in by the build: the root package.json holds a copy, which this keeps true.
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
