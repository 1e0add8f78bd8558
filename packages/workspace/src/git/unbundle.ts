import type { Git } from './git.ts';

/** Adds a bundle's objects to a repository that has its base. A bundle is a header and a pack. */
export async function unbundle(git: Git, bundle: Buffer): Promise<void> {
  const pack = bundle.subarray(bundle.indexOf('\n\n') + 2);
  await git.text(['index-pack', '--stdin', '--fix-thin'], { input: pack });
}
