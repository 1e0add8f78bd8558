import type { ParameterValues, WorkflowDefinition } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import { openWorkflow, type NewRun, type Store } from '@codeforge/store';
import { findBuiltInWorkflow, hideParameters, resolveParameters } from '@codeforge/workflows';
import { requireBudget } from './require-budget.ts';

export function noSuchWorkflow(name: string): CodeForgeError {
  return new CodeForgeError('not_found', `there is no workflow named "${name}"`);
}

/** With its secrets. A team's own comes first, so that a built-in of a later release hides none. */
export async function getWorkflow(
  store: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<WorkflowDefinition> {
  const workflow = (await openWorkflow(store, teamId, name)) ?? findBuiltInWorkflow(name);
  if (!workflow) throw noSuchWorkflow(name);
  return workflow;
}

/** For a request that names it in its field `workflow`, where a missing one is a mistake in that field. */
export function getNamedWorkflow(
  store: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<WorkflowDefinition> {
  return getWorkflow(store, teamId, name).catch((error: unknown) => {
    throw error instanceof CodeForgeError ? invalidField('workflow', error.message) : error;
  });
}

/** Checks a run's parameters, fills in their defaults, and sets the secrets apart. */
export async function admitRun(
  { db }: Pick<Store, 'db'>,
  teamId: string,
  definition: WorkflowDefinition,
  given: ParameterValues,
): Promise<NewRun> {
  const params = resolveParameters(definition, given);
  await requireBudget(db, teamId);
  return {
    teamId,
    workflowName: definition.name,
    params: hideParameters(definition, params),
    maxBudgetUsd: definition.max_budget_usd,
    whole: { definition, params },
  };
}
