import { getNamedWorkflow } from '@codeforge/admission';
import {
  parseRepoUrl,
  routes,
  type TriggerDefinition,
  type TriggerRequest,
} from '@codeforge/contract';
import { findRepo } from '@codeforge/forge';
import { CodeForgeError, invalidField, type ForgeHost } from '@codeforge/runtime';
import {
  deleteTrigger,
  insertTrigger,
  listTriggers,
  type Store,
  type MaskedPair,
} from '@codeforge/store';
import { checkTriggerBounded, maskParameters } from '@codeforge/workflows';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { keepWorkflow } from './workflow-users.ts';

async function admitTrigger(
  store: Store,
  forges: ForgeHost[],
  teamId: string,
  request: TriggerRequest,
): Promise<MaskedPair<TriggerDefinition>> {
  const workflow = await getNamedWorkflow(store, teamId, request.workflow);
  const { params } = request;
  await checkTriggerBounded(workflow, request);
  if (request.labels?.length && ['ci_failed', 'deployment_finished'].includes(request.event))
    throw invalidField('labels', 'that event has none');
  const repositories = request.repositories?.map((text, index) => {
    const url = parseRepoUrl(text)?.url ?? '';
    if (findRepo(forges, url)) return url;
    throw invalidField(
      `repositories.${index}`,
      'must be the URL of a repository on a configured forge',
    );
  });
  const full = { ...request, repositories };
  return { full, masked: { ...full, params: maskParameters(workflow, params) } };
}

export function triggerEndpoints(store: Store, forges: ForgeHost[]): Endpoint[] {
  return [
    implement(routes.createTrigger, async ({ caller, body }) => {
      const { name } = body;
      const trigger = await admitTrigger(store, forges, caller.teamId, body);
      const event: AuditEvent = { action: 'trigger.create', target: name };
      const isNew = await audited(store, caller, event, async (tx) => {
        await keepWorkflow(tx.db, caller.teamId, body.workflow);
        return insertTrigger(tx, caller.teamId, trigger);
      });
      if (!isNew)
        throw new CodeForgeError('conflict', `there is a trigger named "${name}"; delete it first`);
      return { status: 201, body: { name, message: 'trigger created' } };
    }),

    implement(routes.listTriggers, async ({ caller }) => {
      const rows = await listTriggers(store.db, caller.teamId);
      const triggers = rows.map((row) => ({
        ...row.definition,
        created_at: row.createdAt.toISOString(),
      }));
      return { status: 200, body: { triggers } };
    }),

    implement(routes.deleteTrigger, async ({ caller, params: { name } }) => {
      const event: AuditEvent = { action: 'trigger.delete', target: name };
      if (
        !(await audited(store, caller, event, ({ db }) => deleteTrigger(db, caller.teamId, name)))
      )
        throw new CodeForgeError('not_found', `there is no trigger named "${name}"`);
      return { status: 200, body: { message: 'trigger deleted' } };
    }),
  ];
}
