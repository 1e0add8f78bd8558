import type { EditTools } from '../edit-checks/configure-hooks.ts';
import type { HookEvent } from '../edit-checks/hook-protocol.ts';

function listEditedPaths({ cwd, tool_input: { file_path: file } }: HookEvent): string[] {
  return typeof file === 'string' ? [process.getBuiltinModule('node:path').resolve(cwd, file)] : [];
}

export const CLAUDE_EDIT_TOOLS: EditTools = {
  before: { PreToolUse: 'Edit|Write' },
  // A command that fails may have edited files first.
  after: { PostToolUse: 'Edit|Write|Bash', PostToolUseFailure: 'Bash' },
  listEditedPaths,
};
