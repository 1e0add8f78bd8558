import { CodeForgeError, causeChain, type ErrorCode } from '@codeforge/runtime';
import { LeaseLostError, isDatabaseOutage } from '@codeforge/store';
import { DiskFullError } from '@codeforge/workspace';
import { Interruption } from '../run/interruption.ts';

export type Symptom =
  /** A worker's trouble cannot have caused the error. */
  | { type: 'none' }
  /** The error says nothing about the worker, so only a check can tell. */
  | { type: 'unclear' }
  /** The error points to the worker. That is no proof, since a command can print any text. */
  | { type: 'named'; reason: string; mayBeCause: boolean };

/** These codes blame the request or a dependency. */
const NOT_THE_WORKER = new Set<ErrorCode>([
  'invalid_input',
  'unauthorized',
  'forbidden',
  'not_found',
  'conflict',
  'too_large',
  'rate_limited',
  'over_budget',
  'provider_refused',
  'provider_unavailable',
]);

const DISK_FULL_TEXT =
  /\b(ENOSPC|EDQUOT)\b|no space left on device|disk quota exceeded|or disk is full/i;
const SANDBOX_TEXT = /(^|[:.] )bwrap: /m;
const DISK_FILLED = "the worker's disk filled up";

/** Reads what an error says about the worker. Git and the CLIs report a full disk only as text. */
export function readSymptom(error: unknown): Symptom {
  if (error instanceof Interruption || error instanceof LeaseLostError || isDatabaseOutage(error))
    return { type: 'none' };
  if (error instanceof DiskFullError)
    return { type: 'named', reason: DISK_FILLED, mayBeCause: error.mayBeCause };
  if (error instanceof CodeForgeError && NOT_THE_WORKER.has(error.code)) return { type: 'none' };

  const text = causeChain(error)
    .map(({ message }) => message)
    .join('\n');
  if (SANDBOX_TEXT.test(text))
    return { type: 'named', reason: "the worker's sandbox did not start", mayBeCause: true };
  if (DISK_FULL_TEXT.test(text)) return { type: 'named', reason: DISK_FILLED, mayBeCause: true };
  return { type: 'unclear' };
}
