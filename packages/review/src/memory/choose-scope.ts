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

/** This prefix marks the fingerprint of a file of which only the start was read. */
const PARTLY_READ = 'part:';

export interface ScopeRequest {
  /** The diff of the whole change against its merge base. */
  files: FileDiff[];
  /**
   * The diff since the last reviewed commit, for the files that did not also change in the base
   * branch.
   */
  sinceLast: FileDiff[];
  /**
   * The fingerprints of the files that earlier rounds read. The list is empty for a full review.
   */
  covered: ReviewMemory['covered'];
  isIgnored(path: string): boolean;
  budgetCharacters: number;
}

/**
 * The diff that the model will read. `omitted` covers the whole change, including files that
 * earlier rounds left out.
 */
export interface Scope extends PresentedDiff {
  kind: RoundKind;
  /** The memory's `covered` list as it will be once the model has read this scope. */
  covered: ReviewMemory['covered'];
}

/**
 * Like git's patch id, the fingerprint includes context lines but no line numbers, so a rebase does
 * not change it.
 */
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
  const before = new Map(covered.filter(([, hash]) => !hash.startsWith(PARTLY_READ)));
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

  const stillPartlyRead = [...readInPart].filter(
    ([path, hash]) => hash === PARTLY_READ + now.get(path),
  );
  const changed = readable.filter(
    ({ path }) =>
      before.get(path) !== now.get(path) && !stillPartlyRead.some(([other]) => other === path),
  );
  const narrowed = changed.map((file) => {
    const step = findFileDiff(sinceLast, file.path);
    return step && before.has(step.oldPath) ? step : file;
  });
  // A file that was taken out of the change must be reviewed too.
  const withdrawn = sinceLast.filter(({ path }) => before.has(path) && !findFileDiff(files, path));
  const presented = presentDiff([...new Set(narrowed), ...withdrawn], budgetCharacters);

  const unread = new Set(presented.omitted.map(({ path }) => path));
  const kind = presented.text === '' ? 'unchanged' : covered.length > 0 ? 'incremental' : 'full';
  // A file that did not fit in the whole budget would not fit in the next round either, so it is
  // recorded as partly read.
  const oversized = presented.omitted.filter(
    ({ reason }) => reason === ONLY_ITS_START && presented.shown.length === 0,
  );
  const inPart = new Set([
    ...stillPartlyRead.map(([path]) => path),
    ...oversized.map(({ path }) => path),
  ]);
  return {
    ...presented,
    kind,
    omitted: [
      ...presented.omitted,
      ...stillPartlyRead.map(([path]) => ({ path, reason: ONLY_ITS_START })),
      ...skipped,
    ],
    covered: [...now]
      .filter(([path]) => inPart.has(path) || !unread.has(path))
      .map(([path, hash]) => [path, inPart.has(path) ? PARTLY_READ + hash : hash]),
  };
}
