import { withSignal } from '@codeforge/workspace';
import { STORE_RESULT_SECONDS } from '../run/interruption.ts';
import type { CheckedOut } from '../run/run.ts';

/** Gives a run that has been stopped a short time in which its files can still be recorded. */
export function afterStop<Context extends CheckedOut>(context: Context): Context {
  const timeout = AbortSignal.timeout(STORE_RESULT_SECONDS * 1000);
  const signal = AbortSignal.any([context.leaseLost, timeout]);
  return { ...context, signal, workspace: withSignal(context.workspace, signal) };
}
