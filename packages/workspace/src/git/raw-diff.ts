export interface RawChange {
  oldMode: string;
  newMode: string;
  oldId: string;
  newId: string;
  /** Git's letter, such as A, D or M. */
  status: string;
  /** The path's bytes, as Latin-1. */
  path: string;
}

/** Parses what git's diff commands print with `--raw -z`, when they do not look for renames. */
export function parseRawDiff(output: Buffer): RawChange[] {
  const changes = output.toString('latin1').matchAll(/:(\d+) (\d+) (\w+) (\w+) (\w)\0([^\0]+)\0/g);
  return [...changes].map(
    ([, oldMode = '', newMode = '', oldId = '', newId = '', status = '', path = '']) => ({
      oldMode,
      newMode,
      oldId,
      newId,
      status,
      path,
    }),
  );
}
