import type { Finding } from '@codeforge/contract';
import type { FileDiff } from '../diff/parse-diff.ts';
import { POLICY_FILES } from '../policy/policy-file.ts';
import { flag, readChanges } from './changed-lines.ts';
import { findLoweredCoverage } from './lowered-coverage.ts';
import { findRemovedTests } from './removed-tests.ts';
import { findSkippedTests } from './skipped-tests.ts';
import { findWeakenedCi } from './weakened-ci.ts';

const MAX_PER_RULE_AND_FILE = 5;
const MAX_FINDINGS = 30;

function findPolicyChange(files: FileDiff[]): Finding[] {
  const changed = POLICY_FILES.filter((name) =>
    files.some(({ path, oldPath }) => path === name || oldPath === name),
  );
  const description = 'The review policy is changed, which takes effect once this is merged.';
  // The finding has no quote, so it stays the same finding however often the file is edited.
  return changed.map((name) => ({
    ...flag('policy-changed', name, description),
    severity: 'minor',
  }));
}

/**
 * Caps the number of findings. The checks take turns, so that a hundred deleted tests do not hide
 * one disabled job.
 */
function limit(findings: Finding[]): Finding[] {
  // A finding is identified by its check, file and quote, so only the first with the same three is
  // kept.
  const distinct = Map.groupBy(findings, ({ check, file, quote }) => `${check}\0${file}\0${quote}`);
  const firsts = [...distinct.values()].flatMap((same) => same.slice(0, 1));
  const few = [...Map.groupBy(firsts, ({ check, file }) => `${check}\0${file}`).values()].flatMap(
    (group) => group.slice(0, MAX_PER_RULE_AND_FILE),
  );
  const kept = new Set(
    [...Map.groupBy(few, ({ check }) => check).values()]
      .flatMap((group) => group.map((finding, turn) => ({ finding, turn })))
      .toSorted((a, b) => a.turn - b.turn)
      .slice(0, MAX_FINDINGS)
      .map(({ finding }) => finding),
  );
  return few.filter((finding) => kept.has(finding));
}

/**
 * Flags changes that weaken tests or CI. No model is involved, so no text in the pull request can
 * suppress a finding. The descriptions contain names from the diff and are not Markdown.
 */
export function runChecks(files: FileDiff[]): Finding[] {
  const changes = files.map(readChanges);
  return limit([
    ...findRemovedTests(changes),
    ...findSkippedTests(changes),
    ...findWeakenedCi(changes),
    ...findLoweredCoverage(changes),
    ...findPolicyChange(files),
  ]);
}
