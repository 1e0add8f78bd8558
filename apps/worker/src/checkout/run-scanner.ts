import { createDocumentDecoder, createMask } from '@codeforge/runtime';
import { ReportStream } from '@codeforge/workflows';
import type { ShellResult } from '@codeforge/workspace';
import { listKnownSecrets } from '../core/known-secrets.ts';
import { retryThroughOutage } from '../core/retries.ts';
import { runScript } from './run-script.ts';

/** Runs a script that prints a scanner's report. If it succeeds, its findings are its `stdout`. */
export async function runScanner(
  ...[run, workspace, request]: Parameters<typeof runScript>
): Promise<ShellResult> {
  using report = new ReportStream();
  const decode = createDocumentDecoder('the report');
  // A script that fails prints no report, and then its exit code says more than this error.
  let failure: { error: unknown } | undefined;
  async function onStdout(chunk: Buffer): Promise<void> {
    try {
      if (!failure) await report.write(decode(chunk));
    } catch (error) {
      failure = { error };
    }
  }
  const result = await runScript(run, workspace, { ...request, onStdout });
  if (result.exitCode !== 0) return result;
  if (failure) throw failure.error;
  const mask = createMask(await retryThroughOutage(() => listKnownSecrets(run.deps, run.task)));
  return { ...result, stdout: mask(await report.end()) };
}
