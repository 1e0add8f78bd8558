import { expect, test } from '@jest/globals';
import { DiskFullError } from '../process/disk-full-error.ts';
import { explainRemoteFailure } from './remote.ts';

test.each([
  ['fatal: write error: No space left on device', true],
  ["error: cannot update ref 'refs/incoming/a': couldn't write '/data/refs/incoming/a.lock'", true],
  ['remote: fatal: write error: No space left on device', false],
  ['error: remote unpack failed: No space left on device', false],
])("%s is the worker's own full disk: %s", (stderr, isOwn) => {
  const error = explainRemoteFailure({ url: 'https://git.example/a/b.git' }, stderr);
  expect(error instanceof DiskFullError).toBe(isOwn);
});
