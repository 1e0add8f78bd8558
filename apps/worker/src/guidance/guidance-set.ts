import type { GuidanceFile } from '@codeforge/workspace';

/** A commit's skills, or its AGENTS.md files, in the form in which an agent gets them. */
export interface GuidanceSet {
  /** The entries for the prompt. */
  entries: string[];
  /** The files that are copied for the agent to open. */
  files: GuidanceFile[];
  /** The paths that are past a limit, or links that were not followed. */
  leftOut: string[];
}

/** Gives the path at which the agent finds a copied file. */
export type LocateFile = (path: string) => string;

export const NO_GUIDANCE: GuidanceSet = { entries: [], files: [], leftOut: [] };

/** Splits files into those that fit the limits, first come first served, and the rest. */
export function fitFiles<File extends { bytes: number }>(
  files: File[],
  limits: { files: number; fileBytes: number; totalBytes: number },
): { fitting: File[]; rest: File[] } {
  const fitting: File[] = [];
  const rest: File[] = [];
  let remainingBytes = limits.totalBytes;
  for (const file of files) {
    const fits =
      fitting.length < limits.files && file.bytes <= Math.min(remainingBytes, limits.fileBytes);
    if (fits) remainingBytes -= file.bytes;
    (fits ? fitting : rest).push(file);
  }
  return { fitting, rest };
}
