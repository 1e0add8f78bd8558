import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { packagedPath, redirect } from './convert-module.ts';
import type { Member } from './workspace.ts';

const SPECIFIER = /(?<=\b(?:from |import\(|import ))(['"])([^'"\n]+)\1/g;

const declarationOf = (path: string): string => path.replace(/\.[tj]s$/, '.d.ts');

async function emit(
  root: string,
  entryPoints: string[],
  members: Map<string, Member>,
  outDir: string,
): Promise<void> {
  // If tsc found our packages through node_modules, it would treat them as libraries and emit no
  // declarations.
  const paths = [...members].flatMap(([name, { dir, exports }]) =>
    Object.entries(exports).map(([subpath, file]) => [
      join(name, subpath),
      [join(root, dir, file)],
    ]),
  );
  const project = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: {
      noEmit: false,
      // Type checking is off because an install from git lacks the packages' devDependencies, and
      // so some types.
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: root,
      outDir,
      paths: Object.fromEntries(paths),
      typeRoots: [join(root, 'node_modules/@types')],
    },
    files: entryPoints.map((path) => join(root, path)),
    include: [],
  };
  await writeFile(join(outDir, 'tsconfig.json'), JSON.stringify(project));
  await execa('tsc', ['-p', outDir], { preferLocal: true, localDir: import.meta.dirname });
}

/** Puts the declarations of the libraries beside their packaged modules. */
export async function writeTypes(
  root: string,
  into: string,
  entryPoints: string[],
  members: Map<string, Member>,
): Promise<void> {
  const emitted = await mkdtemp(join(tmpdir(), 'codeforge-types-'));
  try {
    await emit(root, entryPoints, members, emitted);
    const modules = new Set(entryPoints);
    for (const path of modules) {
      const text = await readFile(join(emitted, declarationOf(path)), 'utf8');
      const file = join(into, declarationOf(packagedPath(path)));
      await mkdir(dirname(file), { recursive: true });
      await writeFile(
        file,
        text.replaceAll(SPECIFIER, (quoted, _, specifier: string) => {
          const found = redirect(path, specifier, members);
          if (found?.target.endsWith('.ts')) modules.add(found.target);
          return found ? `'${found.specifier}'` : quoted;
        }),
      );
    }
  } finally {
    await rm(emitted, { recursive: true, force: true });
  }
}
