import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { isInsideTree } from '../git/read-files.ts';
import type { Workspace } from './workspace.ts';

export interface GuidanceFile {
  path: string;
  content: Buffer;
  isExecutable?: boolean;
}

/**
 * Returns the path at which an agent finds a guidance file. Without a sandbox the path is relative,
 * because the workspace's folder changes between runs.
 */
export function locateGuidance(workspace: Workspace, path: string): string {
  const { source, target } = workspace.guidance;
  const { sandbox, checkout } = workspace;
  return join(sandbox.isConfined ? target : relative(checkout.source, source), path);
}

/** Writes files into the workspace's guidance folder, and lists those that could not be written. */
export async function addGuidance(
  workspace: Workspace,
  files: GuidanceFile[],
): Promise<{ workspace: Workspace; refused: string[] }> {
  const refused: string[] = [];
  if (files.length === 0) return { workspace, refused };
  for (const { path, content, isExecutable } of files) {
    const file = join(workspace.guidance.source, path);
    const write = async (): Promise<void> => {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, content, { mode: isExecutable ? 0o755 : 0o644 });
    };
    // Git allows paths, such as `..`, that cannot safely be written to disk.
    if (isInsideTree(path)) await write().catch(() => refused.push(path));
    else refused.push(path);
  }
  return { workspace: { ...workspace, hasGuidance: true }, refused };
}
