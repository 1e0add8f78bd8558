import { z } from 'zod';

/** Hooks are shell scripts that run in the sandbox, before and after each run of a task's agent. */
export const Hooks = z.object({
  after_create: z.string().optional(),
  before_run: z.string().optional(),
  after_run: z.string().optional(),
  timeout_ms: z.int(),
});
export type Hooks = z.infer<typeof Hooks>;
