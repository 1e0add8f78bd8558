import type { ParameterValues, WorkflowDefinition } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime/basics';
import { refuseHidden } from './hide-secrets.ts';

/**
 * Rejects a parameter that the workflow does not declare, because a misspelled one would otherwise
 * count as unset.
 */
export function checkParameterNames(
  { name, parameters }: WorkflowDefinition,
  given: ParameterValues,
): void {
  refuseHidden({ params: given });
  const names = parameters.map((parameter) => parameter.name);
  const unknown = Object.keys(given).find((key) => !names.includes(key));
  if (unknown !== undefined)
    throw invalidField(
      `params.${unknown}`,
      `is not known; "${name}" takes ${names.join(', ') || 'none'}`,
    );
}

/** Returns a run's parameters with the defaults filled in. An empty value counts as unset. */
export function resolveParameters(
  workflow: WorkflowDefinition,
  given: ParameterValues,
): Record<string, string> {
  checkParameterNames(workflow, given);
  const values = new Map(Object.entries(given));
  return Object.fromEntries(
    workflow.parameters.flatMap(({ name, required, default: fallback }) => {
      const value = values.get(name) || fallback;
      if (required && !value) throw invalidField(`params.${name}`, 'field is required');
      return value ? [[name, value]] : [];
    }),
  );
}
