import {
  BranchName,
  CommitId,
  HttpUrl,
  Name,
  PositiveInteger,
  Prompt,
  Secret,
  StepRequest,
  TaskRequest,
  VerifyRequest,
  requestObject,
  withoutBlanks,
} from '@codeforge/contract';
import { describeError } from '@codeforge/runtime';
import { compile } from 'json-p3';
import { z } from 'zod';
import { findNumber } from '../template/values.ts';

export const MAX_ITEMS = 200;

/** A template gives text, so text that spells a number or a switch is taken for one. */
function spelt<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>> {
  return z.preprocess((value) => {
    if (typeof value !== 'string' || schema.safeParse(value).success) return value;
    return value === 'true' || value === 'false' ? value === 'true' : (findNumber(value) ?? value);
  }, schema);
}

const Count = spelt(PositiveInteger);
const Text = z.union([z.string(), z.number().transform(String), z.boolean().transform(String)]);
const Labels = z.union([z.array(z.string()), z.string().transform((label) => [label])]).default([]);

const JsonPath = z.string().superRefine((path, context) => {
  try {
    compile(path);
  } catch (error) {
    context.addIssue(`is not a JSONPath (${describeError(error)})`);
  }
});

/** An earlier step that ran a task, as `fix` or `loop.last.fix`. */
const Ref = z.string().regex(/^[\w-]+(\.[\w-]+)*$/, "must be an earlier step's name");

const access = {
  provider_key: Name.optional(),
  key_name: Name.optional(),
  access_token: Secret.optional(),
};
const onRepo = { repo_url: z.string(), ...access };
const onSubject = { ...onRepo, issue_number: Count.optional(), pr_number: Count.optional() };
const inWorkspace = {
  repo_url: z.string().optional(),
  ...access,
  workspace_task_ref: Ref.optional(),
};

const TaskSettings = TaskRequest.out.shape.config.unwrap().out;
const taskSettings: Record<string, z.ZodType> = Object.fromEntries(
  Object.entries<z.ZodType>(TaskSettings.shape).map(([key, field]) => [
    key,
    spelt(field).optional(),
  ]),
);

/** Whatever else a task step holds is its task's `config`. */
export const TaskStep = requestObject({
  ...taskSettings,
  ...inWorkspace,
  prompt: Prompt,
  task_type: TaskRequest.out.shape.task_type,
  conversation_task_ref: Ref.optional(),
});

export const CommandStep = requestObject({
  ...inWorkspace,
  run: z.string().max(20_000),
  env: z.record(z.string().regex(/^[A-Za-z_]\w*$/), Text).default({}),
  source_branch: BranchName.optional(),
  timeout_seconds: Count.optional(),
  verify: VerifyRequest.optional(),
});

export const FetchStep = requestObject({
  url: HttpUrl.optional(),
  repo_url: z.string().optional(),
  path: z.string().optional(),
  ...access,
  method: z
    .string()
    .toUpperCase()
    .pipe(z.enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']))
    .default('GET'),
  headers: z.record(z.string().regex(/^[\w-]+$/), Text).default({}),
  body: z.unknown().optional(),
  outputs: z.record(Name, JsonPath).optional(),
});
export type FetchStep = z.infer<typeof FetchStep>;

function action<const Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<Kind> } & Shape, z.core.$strict> {
  return z.strictObject({ kind: z.literal(kind), ...shape });
}

const actions = [
  action('create_pr', {
    task_step_ref: Ref,
    title: z.string().optional(),
    description: z.string().optional(),
    target_branch: BranchName.optional(),
    allow_unverified: spelt(z.boolean()).optional(),
  }),
  action('post_review', { task_step_ref: Ref, pr_number: Count.optional() }),
  action('copy_workspace', { task_step_ref: Ref }),
  action('merge_workspaces', { task_step_ref: Ref.optional(), from: z.array(Ref).min(1) }),
  action('comment', { ...onSubject, body: z.string().default('') }),
  action('label', { ...onSubject, add: Labels, remove: Labels }),
  action('set_status', {
    ...onRepo,
    commit: CommitId,
    state: z.enum(['pending', 'success', 'failure', 'error']),
    context: z.string().max(200),
    description: z.string().default(''),
    url: HttpUrl.optional(),
  }),
  action('read_ci_log', { ...onRepo, run_id: spelt(z.int().min(1)) }),
  action('notify', {
    url: HttpUrl,
    format: z.enum(['slack', 'json']).default('slack'),
    text: z.string().default(''),
    data: z.unknown().optional(),
  }),
] as const;

export const ActionStep = z.preprocess(
  withoutBlanks,
  z.discriminatedUnion('kind', actions, {
    error: `must be one of ${actions.map(({ shape }) => shape.kind.value).join(', ')}`,
  }),
);
export type ActionStep = z.infer<typeof ActionStep>;
export type Action<Kind extends ActionStep['kind']> = Extract<ActionStep, { kind: Kind }>;

const Steps = z.array(StepRequest).min(1, 'needs at least one step');

export const ForEachStep = requestObject({
  items: z.union([z.string(), z.array(z.unknown()).max(MAX_ITEMS)]),
  max_parallel: z.int().min(1).max(20).default(4),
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
