import { routes } from '@codeforge/contract';
import { deleteTask, type Store, type TaskRow } from '@codeforge/store';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { taskRef } from './task-endpoints.ts';

function toAuditEvent({ id, repoUrl, status }: TaskRow): AuditEvent {
  return { action: 'task.delete', target: id, details: { repo_url: repoUrl, status } };
}

export function deleteTaskEndpoint(store: Store): Endpoint {
  return implement(routes.deleteTask, async (input) => {
    await audited(store, input.caller, toAuditEvent, (tx) => deleteTask(tx, taskRef(input)));
    return { status: 200, body: { message: 'task deleted' } };
  });
}
