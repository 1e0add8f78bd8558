import type { Finding } from '@codeforge/contract';
import type { Round } from '@codeforge/review';

/**
 * Reports each file that no model read as a finding. Otherwise a NUL byte, which makes a file
 * binary, could hide a change from a CI gate.
 */
export function reportUnread({ omitted, kind }: Round): Finding[] {
  return omitted
    .filter(({ isIgnored }) => !isIgnored)
    .map(({ path, reason }) => ({
      severity: kind === 'unchanged' ? 'major' : 'minor',
      file: path,
      line: 0,
      check: 'not-reviewed',
      description: `This file was not reviewed: ${reason}.`,
      suggestion: 'Read it yourself, or list it under `ignore` in .codeforge.yml.',
    }));
}
