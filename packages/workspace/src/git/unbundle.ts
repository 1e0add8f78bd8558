import type { Git } from './git.ts';

/** A bundle is a header, an empty line and a pack. */
export function packOf(bundle: Buffer): Buffer {
  return bundle.subarray(bundle.indexOf('\n\n') + 2);
}

/** Lists the commits that a repository must have before it can take a bundle. */
export function listPrerequisites(bundle: Buffer): string[] {
  const lines = bundle.toString('latin1', 0, bundle.indexOf('\n\n')).split('\n');
  return lines.flatMap((line) => /^-([\da-f]{40})/.exec(line)?.[1] ?? []);
}

/** Adds a bundle's objects to a repository that has its prerequisites. */
export async function unbundle(git: Git, bundle: Buffer): Promise<void> {
  await git.text(['index-pack', '--stdin', '--fix-thin'], { input: packOf(bundle) });
}
