import type { ParameterValues, WorkflowDefinition } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { refuseHidden } from './hide-secrets.ts';

/** Refuses a name that the workflow lacks, as a misspelt one would pass for unset. */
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

/** A run's parameters, with the defaults filled in. An empty one counts as unset. */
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
