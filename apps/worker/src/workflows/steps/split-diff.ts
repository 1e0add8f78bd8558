/** A part of this size, measured as JSON, leaves room for the rest of a prompt. */
const MAX_PART_BYTES = 64_000;
/** The limit is low enough for an output schema to list all of a part's paths. */
const MAX_PART_PATHS = 50;
/** This many parts fit in a step's outputs. */
const MAX_PARTS = 12;
/**
 * Pieces end at line breaks where possible. JSON encodes a character in at most six bytes, so a
 * piece always fits in a part.
 */
const PIECE = /[^]{1,8000}(?:\n|$)|[^]{1,8000}/gu;

export interface DiffPart {
  paths: string[];
  diff: string;
}

/** A file that became a symlink has two sections with the same header, so those are joined. */
function listPatches(diff: string): string[] {
  const sections = diff.split(/(?<=\n)(?=diff --git )/).filter(Boolean);
  const byHeader = Map.groupBy(sections, (section) => section.slice(0, section.indexOf('\n')));
  return [...byHeader.values()].map((same) => same.join(''));
}

/** Splits a diff into parts that each fit in a prompt. `paths` lists the diff's files in order. */
export function splitDiff(diff: string, paths: string[]): { parts: DiffPart[]; unread: number } {
  const parts: DiffPart[] = [];
  let bytes = 0;
  for (const [index, patch] of listPatches(diff).entries()) {
    const path = paths[index] ?? '';
    for (const { 0: piece, index: offset } of patch.matchAll(PIECE)) {
      const size = Buffer.byteLength(JSON.stringify(piece));
      let part = parts.at(-1);
      const isFull = offset === 0 && part?.paths.length === MAX_PART_PATHS;
      if (!part || isFull || bytes + size > MAX_PART_BYTES) {
        if (parts.length === MAX_PARTS) return { parts, unread: paths.length - index };
        part = { paths: [], diff: offset > 0 ? `(the diff of ${path} goes on)\n` : '' };
        parts.push(part);
        bytes = 0;
      }
      if (part.paths.at(-1) !== path) part.paths.push(path);
      part.diff += piece;
      bytes += size;
    }
  }
  return { parts, unread: 0 };
}
