import type { ParameterValues, WorkflowDefinition } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import { openWorkflow, type NewRun, type Store } from '@codeforge/store';
import { findBuiltInWorkflow, maskParameters, resolveParameters } from '@codeforge/workflows';
import { requireBudget } from './require-budget.ts';

export function noSuchWorkflow(name: string): CodeForgeError {
  return new CodeForgeError('not_found', `there is no workflow named "${name}"`);
}

/**
 * Returns a workflow with its secrets. The team's own workflow wins, so that a built-in added in a
 * later release cannot hide it.
 */
export async function findWorkflow(
  store: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<WorkflowDefinition | undefined> {
  return (await openWorkflow(store, teamId, name)) ?? findBuiltInWorkflow(name);
}

export async function getWorkflow(
  store: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<WorkflowDefinition> {
  const workflow = await findWorkflow(store, teamId, name);
  if (!workflow) throw noSuchWorkflow(name);
  return workflow;
}

/**
 * Returns the workflow that a request's `workflow` field names. A missing workflow is reported as
 * an error in that field.
 */
export function getNamedWorkflow(
  store: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<WorkflowDefinition> {
  return getWorkflow(store, teamId, name).catch((error: unknown) => {
    throw error instanceof CodeForgeError ? invalidField('workflow', error.message) : error;
  });
}

/** Checks a run's parameters, fills in their defaults, and separates out the secrets. */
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
    params: maskParameters(definition, params),
    maxBudgetUsd: definition.max_budget_usd,
    secrets: { definition, params },
  };
}
