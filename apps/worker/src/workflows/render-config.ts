import type { Step } from '@codeforge/contract';
import { inertInsertion } from '@codeforge/review/insertion';
import { bounded } from '@codeforge/runtime/basics';
import {
  ActionStep,
  CommandStep,
  FetchStep,
  TaskStep,
  renderStep,
  type RenderContext,
} from '@codeforge/workflows/render';
import type { z } from 'zod';

const MAX_MARKDOWN_CHARACTERS = 20_000;

export type RenderedStep =
  | { type: 'fetch'; config: FetchStep }
  | { type: 'task'; config: z.infer<typeof TaskStep> }
  | { type: 'command'; config: z.infer<typeof CommandStep> }
  | { type: 'action'; config: ActionStep };

/** Renders and validates the config of a step that is not a loop. */
export function renderConfig(step: Step, values: Omit<RenderContext, 'inMarkdown'>): RenderedStep {
  const context: RenderContext = {
    ...values,
    inMarkdown: ({ before, text }) => inertInsertion(before, text, MAX_MARKDOWN_CHARACTERS),
  };
  const { type } = step;
  if (type === 'fetch') return { type, config: renderStep(FetchStep, step, context) };
  if (type === 'task') return { type, config: renderStep(TaskStep, step, context) };
  if (type === 'command') return { type, config: renderStep(CommandStep, step, context) };
  return { type: 'action', config: renderStep(ActionStep, step, context) };
}

export const renderConfigBounded = bounded(import.meta.url, renderConfig, {
  problem: 'its templates take too much time or memory; make them simpler',
});
