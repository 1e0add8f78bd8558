import { PassThrough, type Readable } from 'node:stream';
import { runProcess, type Command, type Exit } from '../process/run-process.ts';
import { packLateArguments, type LateArguments } from './launcher.ts';
import type { SandboxAccess, Sandbox } from './sandbox.ts';

/** A command whose sandbox is running already. Disposing of it ends a sandbox that was never used. */
export interface WaitingCommand<Output> extends AsyncDisposable {
  /** Starts the command with its remaining arguments, and waits for its end. Call it once. */
  run(late: LateArguments, input: string): Promise<Exit<Output>>;
}

/**
 * Starts the sandbox for a command whose arguments are not known yet, so that its startup overlaps
 * other work. The mounted folders may be filled meanwhile, but not replaced.
 */
export function startWaitingCommand<Output>(
  sandbox: Sandbox,
  command: Command,
  access: SandboxAccess,
  signal: AbortSignal,
  read: (stdout: Readable) => Promise<Output>,
): WaitingCommand<Output> {
  const { prepare, ...wrapped } = sandbox.wrap(command, { ...access, awaitsArguments: true });
  const stdin = new PassThrough();
  const prepared = Promise.resolve(prepare?.());
  const exit = prepared.then(() => runProcess(wrapped, { signal, input: stdin }, read));
  const ended = exit.catch(() => undefined);
  return {
    async run(late, input) {
      // Prepare again, so that the command can write to files that the worker has created since.
      await prepared.then(prepare);
      stdin.write(packLateArguments(late));
      stdin.end(input);
      return exit;
    },
    async [Symbol.asyncDispose]() {
      if (!stdin.writableEnded) stdin.end();
      await ended;
    },
  };
}
