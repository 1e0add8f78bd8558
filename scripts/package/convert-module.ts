import { isBuiltin, stripTypeScriptTypes } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { init, parse } from 'es-module-lexer';
import type { Member } from './workspace.ts';

export interface ConvertedModule {
  code: string;
  /**
   * The modules of ours that this module imports. All paths here are relative to the repository's
   * root.
   */
  imports: string[];
}

/** Returns a source file's path in the package. The root package.json stays where it is. */
export function packagedPath(path: string): string {
  return path === 'package.json' ? path : join('dist', path.replace(/\.ts$/, '.js'));
}

/**
 * Resolves an import to one of our files. Returns undefined for Node's modules and third-party
 * packages.
 */
function findTarget(
  path: string,
  specifier: string,
  members: Map<string, Member>,
): string | undefined {
  if (specifier.startsWith('.')) return join(dirname(path), specifier);
  if (isBuiltin(specifier)) return undefined;

  // Any import finds the root's dependencies, so in a checkout a missing entry goes unnoticed.
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  const owner = members.values().find(({ dir }) => path.startsWith(`${dir}/`));
  if (!owner?.dependencies[name]) {
    throw new Error(`${path} imports ${name}; add it to "dependencies" in its package.json`);
  }

  const member = members.get(name);
  if (!member) return undefined;
  const exported = member.exports[`.${specifier.slice(name.length)}`];
  if (!exported) throw new Error(`${path} imports ${specifier}, which ${name} does not export`);
  return join(member.dir, exported);
}

/** Rewrites an import of one of our files to point at the packaged file. */
export function redirect(
  path: string,
  specifier: string,
  members: Map<string, Member>,
): { target: string; specifier: string } | undefined {
  const target = findTarget(path, specifier, members);
  if (!target) return undefined;
  const route = relative(dirname(packagedPath(path)), packagedPath(target));
  return { target, specifier: route.startsWith('../') ? route : `./${route}` };
}

/**
 * Blanks out the types as Node does in a checkout, and points the imports at the packaged files.
 * Nothing else changes, so line numbers and functions that are passed as text stay the same.
 */
export async function convertModule(
  path: string,
  source: string,
  members: Map<string, Member>,
): Promise<ConvertedModule> {
  await init();
  let code = stripTypeScriptTypes(source);
  const imports: string[] = [];
  // Imports are replaced from the end, so that a replacement does not shift the remaining offsets.
  for (const found of parse(code, path)[0].toReversed()) {
    if (found.type === 'import-meta') continue;
    const { type, specifier, start, end } = found;
    const { target, specifier: text } = (specifier && redirect(path, specifier, members)) || {};
    if (!target) continue;
    if (target.endsWith('.ts')) imports.push(target);
    // The lexer's range includes the quotes only for a dynamic import.
    code = code.slice(0, start) + (type === 'dynamic' ? `'${text}'` : text) + code.slice(end);
  }
  return { code, imports };
}
