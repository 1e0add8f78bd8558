import { admitBacklog } from '@codeforge/admission';
import { routes, type Backlog, type Claim } from '@codeforge/contract';
import { CodeForgeError, type Config } from '@codeforge/runtime';
import {
  deleteBacklog,
  ensureTaskStopped,
  getBacklog,
  insertBacklog,
  listBacklogs,
  listClaims,
  listLiveClaims,
  type BacklogRow,
  type Store,
  type StoredClaim,
} from '@codeforge/store';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';

function presentBacklog(row: BacklogRow): Backlog {
  return {
    name: row.name,
    repo_url: row.repoUrl,
    provider_key: row.providerKey,
    branch: row.branch ?? undefined,
    profile: row.profile ?? undefined,
    require_write_access: row.requiresWriteAccess,
    commit: row.fileCommit ?? undefined,
    error: row.fileError ?? undefined,
    warnings: row.warnings ?? [],
    poll_error: row.pollError ?? undefined,
    polled_at: row.polledAt?.toISOString(),
    created_at: row.createdAt.toISOString(),
  };
}

function presentClaim(claim: StoredClaim): Claim {
  return {
    identifier: claim.identifier,
    title: claim.title,
    url: claim.url,
    state: claim.state,
    status: claim.status,
    attempts: claim.attempts,
    task_id: claim.taskId ?? undefined,
    pr_url: claim.task?.prUrl ?? undefined,
    error: claim.error ?? undefined,
    retry_at: claim.retryAt?.toISOString(),
    created_at: claim.createdAt.toISOString(),
  };
}

export function backlogEndpoints(store: Store, config: Config): Endpoint[] {
  return [
    implement(routes.createBacklog, async ({ caller, body }) => {
      const admitted = await admitBacklog(store, config, caller.teamId, body);
      const { name, repoUrl, repoKey, requiresWriteAccess } = admitted;
      const details = { repo_url: repoUrl, require_write_access: requiresWriteAccess };
      const event: AuditEvent = { action: 'backlog.create', target: name, details };
      const row = await audited(store, caller, event, ({ db }) => insertBacklog(db, admitted));
      if (row) return { status: 201, body: presentBacklog(row) };
      const existing = (await listBacklogs(store.db, caller.teamId)).find(
        (one) => one.repoKey === repoKey,
      );
      const problem = existing
        ? `that repository has the backlog "${existing.name}"`
        : `there is a backlog named "${name}"`;
      throw new CodeForgeError('conflict', `${problem}; delete it first`);
    }),

    implement(routes.listBacklogs, async ({ caller }) => ({
      status: 200,
      body: { backlogs: (await listBacklogs(store.db, caller.teamId)).map(presentBacklog) },
    })),

    implement(routes.getBacklog, async ({ caller, params, query }) => {
      const row = await getBacklog(store.db, caller.teamId, params.name);
      const claims = (await listClaims(store.db, row.id, query)).map(presentClaim);
      return { status: 200, body: { ...presentBacklog(row), claims } };
    }),

    implement(routes.deleteBacklog, async ({ caller, params: { name } }) => {
      const { teamId } = caller;
      await audited(store, caller, { action: 'backlog.delete', target: name }, async (tx) => {
        // The lock keeps a poll from starting a task between stopping the tasks and deleting the
        // backlog.
        const { id } = await getBacklog(tx.db, teamId, name, { isLocked: true });
        for (const { status, taskId } of await listLiveClaims(tx.db, id, [])) {
          if (status === 'working' && taskId)
            await ensureTaskStopped(tx, { id: taskId, teamId }, 'its backlog was deleted');
        }
        await deleteBacklog(tx.db, id);
        return true;
      });
      return { status: 200, body: { message: 'backlog deleted' } };
    }),
  ];
}
