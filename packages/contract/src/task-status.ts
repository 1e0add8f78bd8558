import { z } from 'zod';

export const TaskStatus = z.enum([
  'pending',
  'cloning',
  'running',
  'completed',
  'awaiting_instruction',
  'reviewing',
  'creating_pr',
  'pr_created',
  'failed',
]);
export type TaskStatus = z.infer<typeof TaskStatus>;

/** The state table. A task's status changes by one of these moves and in no other way. */
export const taskMoves = {
  clone: { from: ['pending'], to: 'cloning' },
  run: { from: ['cloning', 'awaiting_instruction'], to: 'running' },
  complete: { from: ['running'], to: 'completed' },
  fail: { from: ['pending', 'cloning', 'running', 'awaiting_instruction'], to: 'failed' },
  instruct: { from: ['completed', 'pr_created'], to: 'awaiting_instruction' },
  review: { from: ['completed', 'pr_created'], to: 'reviewing' },
  // A failed review or pull request does not undo finished work, so neither leads to `failed`.
  endReview: { from: ['reviewing'], to: 'completed' },
  createPr: { from: ['completed', 'pr_created'], to: 'creating_pr' },
  recordPr: { from: ['creating_pr'], to: 'pr_created' },
  abandonPr: { from: ['creating_pr'], to: 'completed' },
  retry: { from: ['failed'], to: 'pending' },
  retryFollowUp: { from: ['failed'], to: 'awaiting_instruction' },
  // The iterations before a failed follow-up can become a pull request. The task stays failed.
  createPrAfterFailure: { from: ['failed'], to: 'creating_pr' },
  endPrAfterFailure: { from: ['creating_pr'], to: 'failed' },
} as const satisfies Record<string, { from: readonly TaskStatus[]; to: TaskStatus }>;
export type TaskMove = keyof typeof taskMoves;

export function canMove(status: TaskStatus, move: TaskMove): boolean {
  return taskMoves[move].from.some((from) => from === status);
}

/** A task at rest changes only when a client asks for more. */
export function isAtRest(status: TaskStatus): boolean {
  return status === 'completed' || status === 'pr_created' || status === 'failed';
}

/**
 * Returns the move that stops a task's agent work, or undefined if this status has none to stop.
 */
export function findStopMove(status: TaskStatus): 'fail' | 'endReview' | undefined {
  return (['fail', 'endReview'] as const).find((move) => canMove(status, move));
}
