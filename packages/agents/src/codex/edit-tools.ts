import type { EditTools } from '../edit-checks/configure-hooks.ts';
import type { HookEvent } from '../edit-checks/hook-protocol.ts';

/**
 * Codex reports a shell command that is only a patch as a call of `apply_patch`. In a longer
 * script, `apply_patch` runs as a program, so the script is searched too. A `cd` to a plain name
 * is followed. After any other `cd`, only absolute paths are known.
 */
function listEditedPaths({ cwd, tool_name, tool_input: { command } }: HookEvent): string[] {
  const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
  if (typeof command !== 'string' || !/apply_?patch/.test(`${tool_name} ${command}`)) return [];
  const paths: string[] = [];
  let folder: string | undefined = cwd;
  const locate = (path: string): string | undefined =>
    folder || isAbsolute(path) ? resolve(folder ?? '/', path) : undefined;

  let isInPatch = false;
  for (const line of command.split('\n').map((text) => text.trim())) {
    if (isInPatch) {
      const name = /^\*\*\* (?:(?:Add|Update|Delete) File|Move to): (.+)/s.exec(line)?.[1];
      const path = name && locate(name.trim());
      if (path) paths.push(path);
      isInPatch = !line.startsWith('*** End Patch');
      continue;
    }
    for (const [, word = ''] of line.matchAll(/(?:^|[;&(]) {0,8}(?:cd|pushd|popd)\b([^;&|)]*)/g)) {
      const name = word.trim().replace(/^(['"])(.*)\1$/, '$2');
      folder = /^$|^[-~]|[$`*\\'"]/.test(name) ? undefined : locate(name);
    }
    isInPatch = line.endsWith('*** Begin Patch');
  }
  return paths;
}

/** Codex gives these names to the calls that a script in its `exec` tool makes, too. */
const TOOLS = '^(apply_patch|Bash)$';

export const CODEX_EDIT_TOOLS: EditTools = {
  before: { PreToolUse: TOOLS },
  after: { PostToolUse: TOOLS },
  listEditedPaths,
};
