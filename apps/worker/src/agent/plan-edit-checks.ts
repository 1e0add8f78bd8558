import type { EditChecks } from '@codeforge/agents';
import { selectProtectedBounded } from '@codeforge/review';
import { hasFileChanged, withSignal } from '@codeforge/workspace';
import { protectedSince } from '../run/protected-since.ts';
import type { CheckedOut } from '../run/run.ts';

const AFTER_EDIT_SECONDS = 120;
/** Git would wait for ever on a named pipe that the agent put in a file's place. */
const COMPARE_TIMEOUT_MS = 30_000;

/** Says what is checked while a task's agent edits, if anything is. */
export function planEditChecks(run: CheckedOut): EditChecks | undefined {
  const { environment, verify } = run.task.config;
  const commands = environment?.after_edit ?? [];
  const globs = verify?.protect ?? [];
  if (commands.length === 0 && globs.length === 0) return undefined;
  const protect: EditChecks['protect'] = {
    selectProtected: (paths) => selectProtectedBounded(globs, paths),
    hasChanged(path) {
      const signal = AbortSignal.any([run.signal, AbortSignal.timeout(COMPARE_TIMEOUT_MS)]);
      return hasFileChanged(withSignal(run.workspace, signal), protectedSince(run), path);
    },
  };
  return { commands, timeLimitSeconds: AFTER_EDIT_SECONDS, ...(globs.length > 0 && { protect }) };
}
