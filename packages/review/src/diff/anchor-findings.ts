import type { Anchor, Finding } from '@codeforge/contract';
import type { FileDiff } from './parse-diff.ts';

/** Models also write `./x`, `b/x` and the path inside their checkout. */
function findFile(files: FileDiff[], written: string): FileDiff | undefined {
  const name = written.normalize();
  const relative = name.replace(/^(\.|a|b)\//, '');
  // A file that became a symbolic link is listed twice: as deleted, and as added.
  const present = files.filter((file) => file.status !== 'deleted');
  const named = (wanted: string): FileDiff | undefined =>
    present.find((file) => file.path.normalize() === wanted);
  return (
    present.find((file) => file.path === written) ??
    named(name) ??
    named(relative) ??
    named(name.replace(/^\/workspace\/|^\/.*?\/workspaces\/[^/]+\/repo\//, ''))
  );
}

/** The line of the diff that a finding is about. Forges take comments on no other. */
export function findAnchor(
  files: FileDiff[],
  finding: Pick<Finding, 'file' | 'line'>,
): Anchor | null {
  const file = findFile(files, finding.file);
  if (file?.content !== 'text') return null;
  for (const { lines } of file.hunks) {
    const line = lines.find(({ newLine }) => newLine === finding.line);
    if (line) {
      return {
        path: file.path,
        oldPath: file.oldPath,
        newLine: finding.line,
        oldLine: line.oldLine,
      };
    }
  }
  return null;
}
