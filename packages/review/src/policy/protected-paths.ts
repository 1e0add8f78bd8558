import { bounded } from '@codeforge/runtime/basics';
import { COSTLY_GLOB, isMatchable, matchPaths } from './match-paths.ts';

/** A path that is too long to match counts as protected. */
export function selectProtected(globs: string[], paths: string[]): string[] {
  const isProtected = matchPaths(globs);
  return paths.filter((path) => !isMatchable(path) || isProtected(path));
}

/** Returns the longest text that every match of a glob must contain. */
function findLiteral(glob: string): string {
  const [start = ''] = glob.normalize().split(/[[\\]/);
  return start.split(/[*?/!\s]/).reduce((a, b) => (b.length > a.length && b !== '.' ? b : a), '');
}

/** Lists the globs that match none of a repository's files, and so may be mistyped. */
export function listUnmatched(globs: string[], files: string[]): string[] {
  const paths = files.map((path) => path.normalize());
  return globs.filter((glob) => {
    // A search for plain text first spares most paths the costlier match.
    const [literal, matches] = [findLiteral(glob), matchPaths([glob.replace(/^!/, '')])];
    return !paths.some((path) => path.includes(literal) && matches(path));
  });
}

const TOO_COSTLY = { field: 'verify.protect', problem: COSTLY_GLOB };
export const selectProtectedBounded = bounded(import.meta.url, selectProtected, TOO_COSTLY);
export const selectMatchingBounded = bounded(import.meta.url, selectProtected, {
  ...TOO_COSTLY,
  field: 'environment.cache_files',
});
export const listUnmatchedBounded = bounded(import.meta.url, listUnmatched, TOO_COSTLY);
