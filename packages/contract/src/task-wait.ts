import { z } from 'zod';
import { Timestamp } from './fields.ts';

/** What a task waits for. `fetch` is a long fetch of its repository, and the others are in trouble. */
export const WaitReason = z.enum(['model', 'forge', 'database', 'worker', 'fetch']);
export type WaitReason = z.infer<typeof WaitReason>;

export const TaskWait = z.object({
  reason: WaitReason,
  message: z.string(),
  since: Timestamp,
  until: Timestamp.optional().describe('When the next try is made, at the earliest'),
});
export type TaskWait = z.infer<typeof TaskWait>;

/** Why a task went back to the queue. */
export const RequeueCause = z.enum([
  ...WaitReason.exclude(['fetch']).options,
  'drain',
  'lost_worker',
]);
export type RequeueCause = z.infer<typeof RequeueCause>;
