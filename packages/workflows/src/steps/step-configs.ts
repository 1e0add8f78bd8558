import {
  BranchName,
  EnvironmentRequest,
  Name,
  PositiveInteger,
  Prompt,
  StepRequest,
  TaskRequest,
  VerifyRequest,
  requestObject,
  stepList,
  withoutUnset,
} from '@codeforge/contract';
import { z } from 'zod';
import { FetchStep, EXTERNAL_ACTIONS } from './external-configs.ts';
import { Text, access, action } from './step-fields.ts';

export const MAX_ITEMS = 200;

/** A reference to an earlier step that ran a task, such as `fix` or `loop.last.fix`. */
const Ref = z.string().regex(/^[\w-]+(\.[\w-]+)*$/, "must be an earlier step's name");

const inWorkspace = {
  repo_url: z.string().optional(),
  ...access,
  workspace_task_ref: Ref.optional(),
};

const taskSettings: Record<string, z.ZodType> = TaskRequest.out.shape.config.unwrap().out.shape;

/** A task step's remaining fields become its task's `config`. */
export const TaskStep = requestObject({
  ...taskSettings,
  ...inWorkspace,
  prompt: Prompt,
  task_type: TaskRequest.out.shape.task_type,
  conversation_task_ref: Ref.optional(),
});

export const CommandStep = requestObject({
  ...inWorkspace,
  setup: z.string().max(20_000).optional(),
  run: z.string().max(20_000),
  report: z.boolean().optional(),
  env: z.record(z.string().regex(/^[A-Za-z_]\w*$/), Text).default({}),
  source_branch: BranchName.optional(),
  timeout_seconds: PositiveInteger.optional(),
  environment: EnvironmentRequest.optional(),
  verify: VerifyRequest.optional(),
});

const Check = z.strictObject({ that: z.string(), otherwise: z.string() });
export type Check = z.infer<typeof Check>;

const Values = z
  .record(Name, z.unknown())
  .refine(
    (values) => !('outcome' in values || 'error' in values),
    'may not be named outcome or error, which every step has',
  );

const actions = [
  action('create_pr', {
    task_step_ref: Ref,
    title: z.string().optional(),
    description: z.string().optional(),
    target_branch: BranchName.optional(),
    allow_unverified: z.boolean().optional(),
  }),
  action('post_review', { task_step_ref: Ref, pr_number: PositiveInteger.optional() }),
  action('copy_workspace', { task_step_ref: Ref }),
  action('merge_workspaces', { task_step_ref: Ref.optional(), from: z.array(Ref).min(1) }),
  action('find_added', {
    task_step_ref: Ref,
    since_ref: Ref.optional(),
    patterns: z.array(z.string().trim().min(1).max(200)).min(1).max(100),
  }),
  action('set', { values: Values }),
  action('require', { checks: z.array(Check).min(1).max(20) }),
  ...EXTERNAL_ACTIONS,
] as const;

export const ActionStep = z.preprocess(
  withoutUnset,
  z.discriminatedUnion('kind', actions, {
    error: `must be one of ${actions.map(({ shape }) => shape.kind.value).join(', ')}`,
  }),
);
export type ActionStep = z.infer<typeof ActionStep>;
export type Action<Kind extends ActionStep['kind']> = Extract<ActionStep, { kind: Kind }>;

const Steps = stepList(StepRequest);

export const ForEachStep = requestObject({
  items: z.union([z.string(), z.array(z.unknown()).max(MAX_ITEMS)]),
  max_parallel: z.int().min(1).max(20).default(4),
  keep_going: z.boolean().default(false),
  steps: Steps,
});

export const RepeatStep = requestObject({
  until: z.string(),
  max_times: z.int().min(1).max(50),
  steps: Steps,
});

export const STEP_CONFIGS = {
  fetch: FetchStep,
  task: TaskStep,
  command: CommandStep,
  action: ActionStep,
  for_each: ForEachStep,
  repeat: RepeatStep,
};
