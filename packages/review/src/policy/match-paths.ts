import ignore from 'ignore';

// Git accepts paths of any size, and matching gets slower with every folder. No real path comes
// near these limits.
const MAX_PATH_CHARACTERS = 1024;
const MAX_PATH_DEPTH = 40;

export const COSTLY_GLOB = 'a glob takes too long to match; give it fewer "*"';

export function isMatchable(path: string): boolean {
  return path.length <= MAX_PATH_CHARACTERS && path.split('/').length <= MAX_PATH_DEPTH;
}

/**
 * Matches paths as .gitignore does, so the last matching glob decides. Unlike in .gitignore, `!`
 * can also re-include a path inside a matched folder, or nothing in `vendor/` could ever be
 * reviewed.
 */
export function matchPaths(globs: string[]): (path: string) => boolean {
  const runs: { isNegated: boolean; matcher: ignore.Ignore }[] = [];
  for (const glob of globs) {
    const isNegated = glob.startsWith('!');
    if (runs.at(-1)?.isNegated !== isNegated) {
      // Without `allowRelativePaths`, the library throws on names that git accepts, such as `...`.
      runs.push({ isNegated, matcher: ignore({ ignoreCase: false, allowRelativePaths: true }) });
    }
    const pattern = glob.slice(isNegated ? 1 : 0).normalize();
    runs.at(-1)?.matcher.add([pattern.replace(/^\.\//, '/').replace(/^[#!]/, '\\$&')]);
  }
  return (path) => {
    if (!path || !isMatchable(path)) return false;
    const name = path.normalize();
    return runs.findLast(({ matcher }) => matcher.ignores(name))?.isNegated === false;
  };
}
