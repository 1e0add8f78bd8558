import type { findEditedFiles } from './find-edited-files.ts';
import type {
  HookAnswer,
  HookEvent,
  HookRequest,
  HookSettings,
  ListEditedPaths,
} from './hook-protocol.ts';
import type { runAfterEdit } from './run-after-edit.ts';

/**
 * The program that a CLI starts before and after a tool call. It is written to a file as text, so
 * it may use nothing outside its own body and its arguments.
 */
export async function runHook(
  settings: HookSettings,
  listEditedPaths: ListEditedPaths,
  findFiles: typeof findEditedFiles,
  runCommands: typeof runAfterEdit,
): Promise<void> {
  const fs = process.getBuiltinModule('node:fs');
  const path = process.getBuiltinModule('node:path');
  const http = process.getBuiltinModule('node:http');
  const { text } = process.getBuiltinModule('node:stream/consumers');

  async function askWorker(request: HookRequest): Promise<HookAnswer> {
    // An agent of its own never uses the proxy that the environment names.
    const options = { method: 'POST', agent: new http.Agent() };
    const answer = await new Promise<string>((resolve, reject) => {
      http
        .request(settings.url, options, (response) => resolve(text(response)))
        .on('error', reject)
        .end(JSON.stringify(request));
    });
    return JSON.parse(answer);
  }

  /** Follows links as far as the path exists. */
  function followLinks(file: string): string {
    if (fs.existsSync(file)) return fs.realpathSync.native(file);
    return path.join(followLinks(path.dirname(file)), path.basename(file));
  }

  const event: HookEvent = JSON.parse(await text(process.stdin));
  const root = followLinks(settings.root);
  // An edit of a link either replaces the link or changes its target.
  const named = listEditedPaths(event)
    .flatMap((file) => [
      path.join(followLinks(path.dirname(file)), path.basename(file)),
      followLinks(file),
    ])
    .map((file) => path.relative(root, file))
    .filter((file) => !/^(\.\.|\.git|)(\/|$)/.test(file));

  async function checkBefore(): Promise<object | undefined> {
    if (named.length === 0) return undefined;
    const paths = [...new Set(named)].slice(0, settings.maxPaths);
    const { message } = await askWorker({ type: 'before_edit', paths });
    return message ? { permissionDecision: 'deny', permissionDecisionReason: message } : undefined;
  }

  async function checkAfter(): Promise<object | undefined> {
    const edited = findFiles(settings, named);
    if (edited.length === 0) return undefined;
    const { paths = [] } = await askWorker({ type: 'select_unprotected', paths: edited });
    if (paths.length === 0) return undefined;
    const { message } = await askWorker({
      type: 'report',
      ...(await runCommands(settings, paths)),
    });
    return message ? { additionalContext: message } : undefined;
  }

  const hookEventName = event.hook_event_name;
  const output = await (hookEventName === 'PreToolUse' ? checkBefore() : checkAfter()).catch(
    (error: unknown) => ({ additionalContext: `This edit could not be checked: ${String(error)}` }),
  );
  if (output) console.log(JSON.stringify({ hookSpecificOutput: { hookEventName, ...output } }));
}
