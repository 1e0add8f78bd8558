import {
  StepRequest,
  StepType,
  WorkflowDefinition,
  WorkflowRequest,
  stepList,
} from '@codeforge/contract';
import { bounded, parseDocument, type DocumentSource } from '@codeforge/runtime/basics';
import { z } from 'zod';
import { STEP_CONFIGS } from '../steps/step-configs.ts';
import { hasTemplate } from '../template/parse-template.ts';
import { checkWorkflow } from './check-workflow.ts';
import { maskDefinition } from './hide-secrets.ts';

function configOf(type: StepType): z.ZodType {
  if (type !== 'for_each' && type !== 'repeat') return STEP_CONFIGS[type];
  return z.strictObject({ ...STEP_CONFIGS[type].out.shape, steps: stepList(StepDocument) });
}

const StepDocument: z.ZodType = z.lazy(() =>
  z.union(
    StepType.options.map((type) =>
      z.strictObject({ ...StepRequest.out.shape, type: z.literal(type), config: configOf(type) }),
    ),
  ),
);

/**
 * A workflow with the config of each step spelled out. It tells a reader and an editor the type of
 * each field. It does not validate, because any field may hold a template.
 */
export const WorkflowDocument = z.strictObject({
  ...WorkflowRequest.out.shape,
  steps: stepList(StepDocument),
});

/** Reads a workflow's file. `check` may refuse it with an error for a field, which then gets its line. */
export function parseWorkflow(
  source: DocumentSource,
  check?: (workflow: WorkflowDefinition) => void,
): WorkflowDefinition {
  const schema = WorkflowRequest.transform((request) => WorkflowDefinition.parse(request));
  return parseDocument(source, schema, {
    shape: WorkflowDocument,
    isPlaceholder: hasTemplate,
    check,
  });
}

/** Reads and checks a workflow that a user wrote, and gives it also with its secrets masked. */
export function readWorkflow(
  source: DocumentSource,
): Record<'full' | 'masked', WorkflowDefinition> {
  const full = parseWorkflow(source, checkWorkflow);
  return { full, masked: maskDefinition(full) };
}

export const readWorkflowBounded = bounded(import.meta.url, readWorkflow, {
  field: 'body',
  problem: 'takes too much time or memory to check; make the workflow smaller',
});
