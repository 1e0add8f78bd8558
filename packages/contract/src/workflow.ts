import { z } from 'zod';
import { Name, Timestamp, requestObject, withoutBlanks } from './fields.ts';

export const MAX_PARAMETER_CHARACTERS = 500_000;
export const MAX_REPORT_MB = 50;
export const MAX_STEPS = 100;

export const StepType = z.enum(['fetch', 'task', 'action', 'command', 'for_each', 'repeat']);
export type StepType = z.infer<typeof StepType>;

const stepFields = {
  name: Name,
  type: StepType,
  config: z.record(z.string(), z.unknown()).describe('It depends on the type'),
  if: z.string().optional().describe('A condition; the step is skipped unless it holds'),
  continue_on_error: z.boolean().optional(),
};

export const Step = z.object(stepFields);
export type Step = z.infer<typeof Step>;

export const StepRequest = requestObject({
  ...stepFields,
  if: z.union([z.string(), z.boolean().transform(String)]).optional(),
});

export function stepList<Item extends z.ZodType>(step: Item): z.ZodArray<Item> {
  return z
    .array(step)
    .min(1, 'needs at least one step')
    .max(MAX_STEPS, `are more than the limit of ${MAX_STEPS}`);
}

/** Parameters are strings. A number or a boolean is converted to one. */
const ParameterValue = z.union(
  [z.string().max(MAX_PARAMETER_CHARACTERS), z.union([z.number(), z.boolean()]).transform(String)],
  { error: `must be text of up to ${MAX_PARAMETER_CHARACTERS} characters` },
);

export const ParameterValues = z.preprocess(withoutBlanks, z.record(z.string(), ParameterValue));
export type ParameterValues = z.infer<typeof ParameterValues>;

export const Parameter = z.object({
  name: Name,
  required: z.boolean(),
  default: z.string().optional(),
  description: z.string().optional(),
  secret: z.boolean().optional().describe('Never shown. Unset, its name decides'),
  report: z
    .boolean()
    .optional()
    .describe(`A scanner's report of up to ${MAX_REPORT_MB} MB, of which the findings are kept`),
});
export type Parameter = z.infer<typeof Parameter>;

const SECRET_NAME = /(token|secret|password|(api|access|private|secret)[-_]?key|webhook_url)$/i;

export function isSecretParameter({ name, secret }: Pick<Parameter, 'name' | 'secret'>): boolean {
  return secret ?? SECRET_NAME.test(name);
}

export const Budget = z.number().positive().describe("For all of a run's tasks together");

export const WorkflowDefinition = z.object({
  name: Name,
  description: z.string(),
  steps: z.array(Step),
  parameters: z.array(Parameter),
  max_budget_usd: Budget.optional(),
});
export type WorkflowDefinition = z.infer<typeof WorkflowDefinition>;

export const WorkflowRequest = requestObject({
  name: Name,
  description: z.string().max(2000).default(''),
  steps: stepList(StepRequest),
  parameters: z
    .array(
      requestObject({
        ...Parameter.shape,
        required: z.boolean().default(false),
        default: ParameterValue.optional(),
      }),
    )
    .max(100)
    .default([]),
  max_budget_usd: Budget.optional(),
  // These two fields are accepted so that a workflow read from the API can be sent back unchanged.
  builtin: z.boolean().optional().describe('Ignored'),
  created_at: z.string().optional().describe('Ignored'),
});

export const Workflow = WorkflowDefinition.extend({ builtin: z.boolean(), created_at: Timestamp });
export type Workflow = z.infer<typeof Workflow>;

export const RunStatus = z.enum(['pending', 'running', 'completed', 'failed', 'canceled']);
export type RunStatus = z.infer<typeof RunStatus>;

export const StepStatus = z.enum(['running', 'completed', 'failed', 'skipped', 'canceled']);
export type StepStatus = z.infer<typeof StepStatus>;

export const RunStep = z.object({
  step_name: z.string().describe('Inside a loop, as `loop[0].name`'),
  step_type: StepType,
  status: StepStatus,
  result: z.record(z.string(), z.unknown()).optional(),
  task_id: z.uuid().optional(),
  error: z.string().optional(),
  started_at: Timestamp.optional(),
  finished_at: Timestamp.optional(),
});
export type RunStep = z.infer<typeof RunStep>;

export const WorkflowRun = z.object({
  id: z.uuid(),
  workflow_name: z.string(),
  status: RunStatus,
  params: z.record(z.string(), z.string()).optional(),
  error: z.string().optional(),
  steps: z.array(RunStep).optional(),
  max_budget_usd: z.number().optional(),
  started_by: z.string().optional().describe('`schedule:NAME` or `trigger:NAME`'),
  created_at: Timestamp,
  started_at: Timestamp.optional(),
  finished_at: Timestamp.optional(),
});
export type WorkflowRun = z.infer<typeof WorkflowRun>;

const workflowEvent = z.object({ type: z.literal('workflow') });
const ofStep = z.object({ step: z.string() });

const WorkflowEvent = z.discriminatedUnion('event', [
  workflowEvent.extend({
    event: z.literal('workflow_started'),
    data: z.object({ workflow: z.string(), run_id: z.string() }),
  }),
  workflowEvent.extend({
    event: z.literal('workflow_retried'),
    data: z.object({ run_id: z.string(), steps: z.array(z.string()) }),
  }),
  workflowEvent.extend({
    event: z.literal('step_started'),
    data: ofStep.extend({ type: StepType }),
  }),
  workflowEvent.extend({
    event: z.enum(['step_completed', 'step_skipped', 'step_canceled']),
    data: ofStep,
  }),
  workflowEvent.extend({
    event: z.literal('step_failed'),
    data: ofStep.extend({ error: z.string() }),
  }),
  workflowEvent.extend({
    event: z.enum(['workflow_completed', 'workflow_failed', 'workflow_canceled']),
    data: z.object({ run_id: z.string(), error: z.string().optional() }),
  }),
]);
export type WorkflowEvent = z.infer<typeof WorkflowEvent>;

/** An event as a run's stream sends it. */
export const StreamedRunEvent = z.intersection(WorkflowEvent, z.object({ ts: Timestamp }));
export type StreamedRunEvent = z.infer<typeof StreamedRunEvent>;
