import { noSuchWorkflow } from '@codeforge/admission';
import { routes, type Workflow } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import {
  deleteWorkflow,
  insertWorkflow,
  listWorkflows,
  replaceWorkflow,
  type Store,
} from '@codeforge/store';
import {
  BUILT_IN_WORKFLOWS,
  RESERVED_WORKFLOW_NAMES,
  findBuiltInWorkflow,
  readWorkflowBounded,
} from '@codeforge/workflows';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, implementFromHead, type Endpoint } from '../http/endpoint.ts';
import { requireFitsUsers, requireUnused } from './workflow-users.ts';

const BUILT_IN_SINCE = '2026-12-20T00:00:00.000Z';

function notOwn(name: string, change: 'deleted' | 'replaced'): CodeForgeError {
  return findBuiltInWorkflow(name)
    ? new CodeForgeError('conflict', `"${name}" is built in, and cannot be ${change}`)
    : noSuchWorkflow(name);
}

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
    implementFromHead(routes.createWorkflow, async ({ caller, unread }) => {
      const versions = await readWorkflowBounded(await unread.readSource(routes.createWorkflow));
      const { name } = versions.full;
      if (RESERVED_WORKFLOW_NAMES.has(name))
        throw new CodeForgeError(
          'conflict',
          `"${name}" is a built-in workflow; choose another name`,
        );
      const event: AuditEvent = { action: 'workflow.create', target: name };
      if (
        !(await audited(store, caller, event, (tx) => insertWorkflow(tx, caller.teamId, versions)))
      )
        throw new CodeForgeError(
          'conflict',
          `there is a workflow named "${name}"; replace it with PUT, or delete it first`,
        );
      return { status: 201, body: { name, message: 'workflow created' } };
    }),

    implementFromHead(routes.replaceWorkflow, async ({ caller, params: { name }, unread }) => {
      const versions = await readWorkflowBounded(await unread.readSource(routes.replaceWorkflow));
      if (versions.full.name !== name) throw invalidField('name', 'must be the name in the path');
      await requireFitsUsers(store, caller.teamId, versions.full);
      const event: AuditEvent = { action: 'workflow.replace', target: name };
      if (await audited(store, caller, event, (tx) => replaceWorkflow(tx, caller.teamId, versions)))
        return { status: 200, body: { name, message: 'workflow replaced' } };
      throw notOwn(name, 'replaced');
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
      const isDeleted = await audited(store, caller, event, async ({ db }) => {
        if (!(await deleteWorkflow(db, caller.teamId, name))) return false;
        await requireUnused(db, caller.teamId, name);
        return true;
      });
      if (isDeleted) return { status: 200, body: { message: 'workflow deleted' } };
      throw notOwn(name, 'deleted');
    }),
  ];
}
