import { join } from 'node:path';
import { quoteForShell } from '@codeforge/workspace';
import type { CliEnvironment } from '../adapter.ts';
import { findEditedFiles } from './find-edited-files.ts';
import type { HookSettings, ListEditedPaths } from './hook-protocol.ts';
import { runAfterEdit } from './run-after-edit.ts';
import { runHook } from './run-hook.ts';

const PROGRAM_FILE = 'edit-checks/hook.cjs';
const STAMP_FILE = 'edit-checks/last-check';

export const MAX_EDITED_PATHS = 1000;
/** Both CLIs shorten a longer message from a hook, or move it to a file. */
export const MAX_OUTPUT_CHARACTERS = 4000;

/** How a CLI's tools edit files. Each event of its hooks has a pattern for the names of the tools. */
export interface EditTools {
  before: Record<string, string>;
  after: Record<string, string>;
  listEditedPaths: ListEditedPaths;
}

export interface HookConfiguration {
  /** The `hooks` setting, which has the same form in both CLIs. */
  hooks: object;
  /** The contents of files to write, keyed by their path under the home folder. */
  files: Record<string, string>;
}

/** Returns the hooks that check a run's edits, if it has anything to check. */
export function configureHooks(
  { cwd, home, editChecks }: CliEnvironment,
  tools: EditTools,
): HookConfiguration | undefined {
  if (!editChecks) return undefined;
  const { url, nodePath, commands, timeLimitSeconds, hasProtectedPaths } = editChecks;
  const settings: HookSettings = {
    root: cwd,
    url,
    commands,
    stampFile: join(home, STAMP_FILE),
    timeLimitSeconds,
    maxPaths: MAX_EDITED_PATHS,
    outputCharacters: MAX_OUTPUT_CHARACTERS,
  };
  const parts = [tools.listEditedPaths, findEditedFiles, runAfterEdit].map(String);
  const program = `(${runHook.toString()})(${[JSON.stringify(settings), ...parts].join(',\n')})`;

  // A project's NODE_OPTIONS are for its own Node, and might not let ours start.
  const argv = [nodePath, join(home, PROGRAM_FILE)].map(quoteForShell).join(' ');
  const command = `CODEFORGE_NODE_OPTIONS="$NODE_OPTIONS" NODE_OPTIONS= ${argv}`;
  // The hook keeps its own time limit, but may first have to wait for other hooks.
  const hook = { type: 'command', command, timeout: 5 * timeLimitSeconds + 60 };
  const events = Object.entries({
    ...(hasProtectedPaths && tools.before),
    ...(commands.length > 0 && tools.after),
  });
  return {
    hooks: Object.fromEntries(
      events.map(([event, matcher]) => [event, [{ matcher, hooks: [hook] }]]),
    ),
    files: { [PROGRAM_FILE]: program, [STAMP_FILE]: '' },
  };
}
