import type { ErrorCode } from '../errors.ts';

/**
 * The arguments follow on the helper's standard input, because a message would copy them twice. If
 * the last one is bytes, it is sent as it is, after the others have been serialized.
 */
export interface JobMessage {
  moduleUrl: string;
  name: string;
  argumentBytes: number;
  rawBytes?: number;
}

export type JobAnswer = { rssBytes: number } & (
  | { status: 'returned'; value: Uint8Array }
  | { status: 'refused'; code: ErrorCode; message: string; fields?: Record<string, string> }
  | { status: 'threw'; message: string; stack?: string }
);

/** The watchdog ends the process with this signal, and V8 with `SIGABRT` when its heap is full. */
export const LIMIT_SIGNAL = 'SIGALRM';
