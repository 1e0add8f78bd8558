import type { ErrorCode } from '../errors.ts';

/** The serialized arguments follow on the helper's standard input. A message would copy them twice. */
export interface JobMessage {
  moduleUrl: string;
  name: string;
  argumentBytes: number;
}

export type JobAnswer = { rssBytes: number } & (
  | { status: 'returned'; value: Uint8Array }
  | { status: 'refused'; code: ErrorCode; message: string; fields?: Record<string, string> }
  | { status: 'threw'; message: string; stack?: string }
);

/** The watchdog ends the process with this signal, and V8 with `SIGABRT` when its heap is full. */
export const LIMIT_SIGNAL = 'SIGALRM';
