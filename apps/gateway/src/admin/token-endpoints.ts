import { Scope, routes, type TeamToken } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import {
  getTeam,
  issueToken,
  listTokens,
  revokeToken,
  type Store,
  type TokenInfo,
} from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { audited, type AuditEvent } from './audited.ts';

function presentToken({ name, scopes, createdAt }: TokenInfo): TeamToken {
  return { name, scopes, created_at: createdAt.toISOString() };
}

export function tokenEndpoints(store: Store): Endpoint[] {
  return [
    implement(routes.createToken, async ({ caller, params, body, response }) => {
      const { name } = body;
      const { id: teamId } = await getTeam(store.db, params.name);
      const scopes: Scope[] = body.scopes.includes('write') ? Scope.options : ['read'];
      const event: AuditEvent = {
        action: 'token.create',
        teamId,
        target: name,
        details: { scopes },
      };
      const issued = await audited(store, caller, event, ({ db }) =>
        issueToken(db, teamId, { name, scopes }),
      );
      if (!issued) {
        throw new CodeForgeError(
          'conflict',
          `the team has a token named "${name}"; revoke it first`,
        );
      }
      response.set('cache-control', 'no-store');
      return { status: 201, body: { ...presentToken(issued), token: issued.token } };
    }),

    implement(routes.listTokens, async ({ params }) => {
      const tokens = await listTokens(store.db, (await getTeam(store.db, params.name)).id);
      return { status: 200, body: { tokens: tokens.map(presentToken) } };
    }),

    implement(routes.revokeToken, async ({ caller, params }) => {
      const { id: teamId } = await getTeam(store.db, params.name);
      const event: AuditEvent = { action: 'token.revoke', teamId, target: params.token };
      if (!(await audited(store, caller, event, (tx) => revokeToken(tx, teamId, params.token)))) {
        // The message does not quote the name, because the caller may have sent the token itself by
        // mistake.
        throw new CodeForgeError(
          'not_found',
          'the team has no token of that name; list its tokens',
        );
      }
      return { status: 200, body: { message: 'token revoked' } };
    }),
  ];
}
