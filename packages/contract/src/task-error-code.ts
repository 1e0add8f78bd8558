import { z } from 'zod';

/** Why a task failed. A code keeps its meaning, and later releases may add codes. */
export const TaskErrorCode = z.enum([
  'canceled',
  'superseded',
  'timed_out',
  'stalled',
  'over_budget',
  'context_full',
  'model_key_refused',
  'model_out_of_credit',
  'model_refused',
  'model_unavailable',
  'forge_refused',
  'forge_unavailable',
  'agent_failed',
  'invalid_output',
  'setup_failed',
  'hook_failed',
  'invalid_input',
  'not_allowed',
  'too_large',
  'run_failed',
  'workers_died',
  'internal_error',
  'unknown',
]);
export type TaskErrorCode = z.infer<typeof TaskErrorCode>;
