import { noSuchWorkflow } from '@codeforge/admission';
import { WorkflowDefinition, routes, type Workflow } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { deleteWorkflow, insertWorkflow, listWorkflows, type Store } from '@codeforge/store';
import {
  BUILT_IN_WORKFLOWS,
  RESERVED_WORKFLOW_NAMES,
  checkWorkflow,
  findBuiltInWorkflow,
  maskDefinition,
} from '@codeforge/workflows';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';

const BUILT_IN_SINCE = '2026-12-20T00:00:00.000Z';

export function workflowEndpoints(store: Store): Endpoint[] {
  async function listShown(teamId: string, name?: string): Promise<Workflow[]> {
    const own = await listWorkflows(store.db, teamId, name);
    const builtIn = BUILT_IN_WORKFLOWS.filter(
      (workflow) =>
        workflow.name === (name ?? workflow.name) && !own.some((row) => row.name === workflow.name),
    );
    return [
      ...builtIn.map((workflow) => ({ ...workflow, builtin: true, created_at: BUILT_IN_SINCE })),
      ...own.map((row) => ({
        ...row.definition,
        builtin: false,
        created_at: row.createdAt.toISOString(),
      })),
    ];
  }

  return [
    implement(routes.createWorkflow, async ({ caller, body }) => {
      const full = WorkflowDefinition.parse(body);
      const { name } = full;
      checkWorkflow(full);
      if (RESERVED_WORKFLOW_NAMES.has(name))
        throw new CodeForgeError(
          'conflict',
          `"${name}" is a built-in workflow; choose another name`,
        );
      const event: AuditEvent = { action: 'workflow.create', target: name };
      const versions = { full, masked: maskDefinition(full) };
      if (
        !(await audited(store, caller, event, (tx) => insertWorkflow(tx, caller.teamId, versions)))
      )
        throw new CodeForgeError(
          'conflict',
          `there is a workflow named "${name}"; delete it first`,
        );
      return { status: 201, body: { name, message: 'workflow created' } };
    }),

    implement(routes.listWorkflows, async ({ caller }) => ({
      status: 200,
      body: { workflows: await listShown(caller.teamId) },
    })),

    implement(routes.getWorkflow, async ({ caller, params: { name } }) => {
      const [workflow] = await listShown(caller.teamId, name);
      if (!workflow) throw noSuchWorkflow(name);
      return { status: 200, body: workflow };
    }),

    implement(routes.deleteWorkflow, async ({ caller, params: { name } }) => {
      const event: AuditEvent = { action: 'workflow.delete', target: name };
      if (await audited(store, caller, event, ({ db }) => deleteWorkflow(db, caller.teamId, name)))
        return { status: 200, body: { message: 'workflow deleted' } };
      throw findBuiltInWorkflow(name)
        ? new CodeForgeError('conflict', `"${name}" is built in, and cannot be deleted`)
        : noSuchWorkflow(name);
    }),
  ];
}
