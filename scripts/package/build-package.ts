import { existsSync } from 'node:fs';
import { cp, mkdir, readFile, readdir, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { convertModule, packagedPath } from './convert-module.ts';
import { checkDependencies } from './dependencies.ts';
import { readManifest, readShippedMembers } from './workspace.ts';
import { writeTypes } from './write-types.ts';

const COMMAND = 'apps/cli/src/main.ts';
const NOT_AN_ASSET = /^(node_modules|test|fixtures|__snapshots__)$|^\.|\.test\.|\.ts$/;
const ASSET_URL = /new URL\(\s*'(\.[^']*)',\s*import\.meta\.url/g;

/**
 * Copies everything in a package's folders that is not TypeScript, such as prompts and migrations.
 */
async function copyAssets(root: string, dir: string, into: string): Promise<void> {
  for (const entry of await readdir(join(root, dir), { withFileTypes: true })) {
    if (!entry.isDirectory() || entry.name === 'bin') continue;
    const folder = join(dir, entry.name);
    await cp(join(root, folder), join(into, packagedPath(folder)), {
      recursive: true,
      filter: (path) => !NOT_AN_ASSET.test(basename(path)),
    });
  }
}

function checkAssets(file: string, code: string): void {
  for (const [, asset = ''] of code.matchAll(ASSET_URL)) {
    if (existsSync(join(dirname(file), asset))) continue;
    throw new Error(`${file} reads ${asset}, which is not in the package`);
  }
}

/**
 * Writes `dist/`, because Node does not strip types under node_modules. It has the same layout as a
 * checkout, so each module finds its assets at the usual path.
 */
export async function buildPackage(root: string, into = root): Promise<void> {
  checkDependencies(root);
  const members = readShippedMembers(root);
  await rm(join(into, 'dist'), { recursive: true, force: true });
  for (const { dir } of members.values()) await copyAssets(root, dir, into);

  // Only the modules that these entry points import are packaged, which leaves out the tests and
  // their support code.
  const libraries = Object.values(readManifest(root).exports).flatMap(
    (path) => /^\.\/dist\/(.*)\.js$/.exec(path)?.[1]?.concat('.ts') ?? [],
  );
  if (libraries.length > 0) await writeTypes(root, into, libraries, members);
  const modules = new Set([COMMAND, ...libraries]);
  for (const path of modules) {
    const source = await readFile(join(root, path), 'utf8');
    const { code, imports } = await convertModule(path, source, members);
    for (const imported of imports) modules.add(imported);
    const file = join(into, packagedPath(path));
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, code);
    checkAssets(file, code);
  }
}
