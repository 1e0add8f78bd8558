import { loadPrompt, truncate } from '@codeforge/runtime';
import type { AfterEditReport, HookAnswer, HookRequest } from './hook-protocol.ts';

const refusedPrompt = loadPrompt<'paths'>(
  new URL('../../prompts/edit-refused.md', import.meta.url),
);
const failedPrompt = loadPrompt<'ending' | 'command' | 'output'>(
  new URL('../../prompts/after-edit-failed.md', import.meta.url),
);
const rewrotePrompt = loadPrompt<'paths'>(
  new URL('../../prompts/after-edit-rewrote.md', import.meta.url),
);

const MAX_NAMED_PATHS = 10;

/** What is checked as an agent edits the main checkout. Paths are relative to its root. */
export interface EditChecks {
  /** These run after each edit, with the edited files as their arguments. */
  commands: string[];
  /** The limit for all the commands after one edit. */
  timeLimitSeconds: number;
  protect?: {
    selectProtected(paths: string[]): Promise<string[]>;
    /** A protected file that has changed already may be edited, so that it can be put back. */
    hasChanged(path: string): Promise<boolean>;
  };
}

type Notify = (notice: string) => void;

const indent = (text: string): string => text.trimEnd().replaceAll(/^/gm, '    ');

function namePaths(paths: string[]): string {
  const named = paths.slice(0, MAX_NAMED_PATHS).map((path) => JSON.stringify(truncate(path, 150)));
  return named.join(', ') + (paths.length > named.length ? ' and more' : '');
}

async function judgeEdit(
  { protect }: EditChecks,
  paths: string[],
  notify: Notify,
): Promise<HookAnswer> {
  const refused: string[] = [];
  for (const path of (await protect?.selectProtected(paths)) ?? []) {
    if (!(await protect?.hasChanged(path))) refused.push(path);
    if (refused.length > MAX_NAMED_PATHS) break;
  }
  if (refused.length === 0) return {};
  notify(`an edit was refused, because verify.protect covers ${namePaths(refused)}`);
  return { message: refusedPrompt({ paths: namePaths(refused) }) };
}

function describeReport(
  { commands, timeLimitSeconds }: EditChecks,
  { failure, rewritten }: AfterEditReport,
  notify: Notify,
): HookAnswer {
  const parts = rewritten.length > 0 ? [rewrotePrompt({ paths: namePaths(rewritten) })] : [];
  if (failure) {
    const { commandIndex, exitCode, output } = failure;
    const command = truncate(commands[commandIndex] ?? '', 500);
    const ending =
      exitCode === undefined
        ? `was stopped at the limit of ${timeLimitSeconds} seconds`
        : `exited with ${exitCode}`;
    notify(`the after_edit command "${command}" ${ending}\n${output}`.trimEnd());
    parts.unshift(
      failedPrompt({ ending, command: indent(command), output: indent(output || '(none)') }),
    );
  }
  return { message: parts.join('\n') || undefined };
}

/** Decides what a hook is told. `notify` gets what the task's events should show. */
export async function answerHook(
  checks: EditChecks,
  request: HookRequest,
  notify: Notify,
): Promise<HookAnswer> {
  switch (request.type) {
    case 'before_edit':
      return judgeEdit(checks, request.paths, notify);
    // A formatter must not rewrite a protected file, least of all one that was just put back.
    case 'select_unprotected': {
      const isProtected = new Set(await checks.protect?.selectProtected(request.paths));
      return { paths: request.paths.filter((path) => !isProtected.has(path)) };
    }
    case 'report':
      return describeReport(checks, request, notify);
  }
}
