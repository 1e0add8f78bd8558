import type { OmittedFile, ReviewMemory, RoundKind } from '@codeforge/contract';
import { sha256 } from '@codeforge/runtime';
import { findFileDiff } from '../diff/diff-lines.ts';
import type { FileDiff } from '../diff/parse-diff.ts';
import {
  ONLY_ITS_START,
  presentDiff,
  whyUnreadable,
  type PresentedDiff,
} from '../diff/present-diff.ts';

/** Marks the fingerprint of a file of which only the start was read. */
const IN_PART = 'part:';

export interface ScopeRequest {
  /** The whole change, from its merge base. */
  files: FileDiff[];
  /** What changed since the last reviewed commit, in the files that the base left alone meanwhile. */
  sinceLast: FileDiff[];
  /** Empty for a full review. */
  covered: ReviewMemory['covered'];
  isIgnored(path: string): boolean;
  budgetCharacters: number;
}

/** What the model is to read. `omitted` is of the whole change, also what earlier rounds left out. */
export interface Scope extends PresentedDiff {
  kind: RoundKind;
  /** As it will be once the model has read this. */
  covered: ReviewMemory['covered'];
}

/** Like git's patch id, it takes in the context but no line numbers, so a rebase leaves it alone. */
function fingerprint({ oldPath, status, modeChange, hunks }: FileDiff): string {
  const lines = hunks.flatMap((hunk) =>
    hunk.lines.map(({ oldLine, newLine, text }) => [!oldLine, !newLine, text]),
  );
  return sha256(JSON.stringify([oldPath, status, modeChange, lines])).slice(0, 20);
}

export function chooseScope({
  files,
  sinceLast,
  covered,
  isIgnored,
  budgetCharacters,
}: ScopeRequest): Scope {
  const before = new Map(covered.filter(([, print]) => !print.startsWith(IN_PART)));
  const readInPart = new Map(covered.filter(([path]) => !before.has(path)));
  const skipped: OmittedFile[] = [];
  const now = new Map<string, string>();
  const readable = files.filter((file) => {
    const { path } = file;
    const reason = whyUnreadable(file);
    if (isIgnored(path))
      skipped.push({ path, reason: 'ignored, by default or in .codeforge.yml', isIgnored: true });
    else if (reason) skipped.push({ path, reason });
    else now.set(path, (now.get(path) ?? '') + fingerprint(file));
    return now.has(path);
  });

  const spent = [...readInPart].filter(([path, print]) => print === IN_PART + now.get(path));
  const changed = readable.filter(
    ({ path }) => before.get(path) !== now.get(path) && !spent.some(([other]) => other === path),
  );
  const narrowed = changed.map((file) => {
    const step = findFileDiff(sinceLast, file.path);
    return step && before.has(step.oldPath) ? step : file;
  });
  // Taking a file out of the change is a change too.
  const withdrawn = sinceLast.filter(({ path }) => before.has(path) && !findFileDiff(files, path));
  const presented = presentDiff([...new Set(narrowed), ...withdrawn], budgetCharacters);

  const unread = new Set(presented.omitted.map(({ path }) => path));
  const kind = presented.text === '' ? 'unchanged' : covered.length > 0 ? 'incremental' : 'full';
  // A file that had the whole budget and did not fit would fare no better in the next round.
  const outsized = presented.omitted.filter(
    ({ reason }) => reason === ONLY_ITS_START && presented.shown.length === 0,
  );
  const inPart = new Set([...spent.map(([path]) => path), ...outsized.map(({ path }) => path)]);
  return {
    ...presented,
    kind,
    omitted: [
      ...presented.omitted,
      ...spent.map(([path]) => ({ path, reason: ONLY_ITS_START })),
      ...skipped,
    ],
    covered: [...now]
      .filter(([path]) => inPart.has(path) || !unread.has(path))
      .map(([path, print]) => [path, inPart.has(path) ? IN_PART + print : print]),
  };
}
