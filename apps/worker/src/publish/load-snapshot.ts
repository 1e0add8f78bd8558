import { CodeForgeError, createMask, listSecretEncodings } from '@codeforge/runtime';
import { findAddedSecret, unbundle, type Mirror, type Snapshot } from '@codeforge/workspace';

/** Loads a snapshot's commits into a mirror that has their base. Throws if they leak a secret. */
export async function loadSnapshot(
  { git }: Mirror,
  snapshot: Snapshot,
  secrets: (string | undefined)[],
): Promise<void> {
  if (snapshot.bundle) await unbundle(git, snapshot.bundle);
  const leak = await findAddedSecret(
    git,
    `${snapshot.baseCommit}..${snapshot.headCommit}`,
    listSecretEncodings(secrets),
  );
  if (!leak) return;
  const message = `nothing was pushed: an iteration put a known secret in ${createMask(secrets)(leak)}. Take what you need from the task's diff, and replace the secret`;
  throw new CodeForgeError('conflict', message);
}
