import { openTarget } from '@codeforge/admission';
import type { WorkflowDefinition } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import {
  holdWorkflow,
  listSchedules,
  listTriggers,
  openTrigger,
  type Database,
  type Store,
} from '@codeforge/store';
import { checkTriggerBounded, findBuiltInWorkflow, resolveParameters } from '@codeforge/workflows';

// A trigger or a schedule whose workflow is gone, or no longer fits it, would never start a run.

interface WorkflowUser {
  label: string;
  check(store: Store, workflow: WorkflowDefinition): Promise<unknown>;
}

async function listUsers(db: Database, teamId: string, name: string): Promise<WorkflowUser[]> {
  const triggers = (await listTriggers(db, teamId)).filter(
    ({ definition }) => definition.workflow === name,
  );
  const schedules = (await listSchedules(db, teamId)).filter(
    ({ target }) => target.workflow === name,
  );
  return [
    ...triggers.map((row): WorkflowUser => ({
      label: `the trigger "${row.name}"`,
      check: async (store, workflow) =>
        checkTriggerBounded(
          workflow,
          (await openTrigger(store, teamId, row.name)) ?? row.definition,
        ),
    })),
    ...schedules.map((row): WorkflowUser => ({
      label: `the schedule "${row.name}"`,
      check: async (store, workflow) =>
        resolveParameters(workflow, openTarget(store, row).params ?? {}),
    })),
  ];
}

/** Call this after deleting the workflow, in the same transaction. */
export async function requireUnused(db: Database, teamId: string, name: string): Promise<void> {
  const users = (await listUsers(db, teamId, name)).map(({ label }) => label);
  if (users.length === 0) return;
  const message = `"${name}" is started by ${users.slice(0, 10).join(', ')}; delete those first, or replace the workflow with PUT`;
  throw new CodeForgeError('conflict', message);
}

export async function requireFitsUsers(
  store: Store,
  teamId: string,
  workflow: WorkflowDefinition,
): Promise<void> {
  for (const { label, check } of await listUsers(store.db, teamId, workflow.name)) {
    await check(store, workflow).catch((error: unknown) => {
      if (!(error instanceof CodeForgeError && error.code === 'invalid_input')) throw error;
      throw new CodeForgeError(
        'conflict',
        `${label} would no longer fit (${error.message}); change it first`,
      );
    });
  }
}

/** Keeps the workflow of a new trigger or schedule from being deleted before that is committed. */
export async function keepWorkflow(
  db: Database,
  teamId: string,
  name: string | undefined,
): Promise<void> {
  if (name && !(await holdWorkflow(db, teamId, name)) && !findBuiltInWorkflow(name))
    throw invalidField('workflow', `there is no workflow named "${name}"`);
}
