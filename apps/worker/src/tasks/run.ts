import type { Meter } from '@codeforge/agents';
import type { TaskRow } from '@codeforge/store';
import type { TaskLog } from './task-log.ts';

/** One worker's go at a task. */
export interface Run {
  task: TaskRow;
  dir: string;
  log: TaskLog;
  meter: Meter;
  signal: AbortSignal;
  traceparent: string;
  onAnswer(answer: string): void;
}
