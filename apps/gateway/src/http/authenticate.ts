import { Scope, needsToken, type Route } from '@codeforge/contract';
import { CodeForgeError, isSameSecret } from '@codeforge/runtime';
import {
  DEFAULT_TEAM_ID,
  DEFAULT_TEAM_NAME,
  findToken,
  getTeam,
  noSuchTeam,
  type Database,
} from '@codeforge/store';
import type { Request } from 'express';

export const TEAM_HEADER = 'x-codeforge-team';

/** The team and the token on whose behalf a request acts. */
export interface Caller {
  teamId: string;
  teamName: string;
  /** The rate limit counts by this id. */
  tokenId: string;
  /** The caller's name in the audit log. */
  actor: string;
  scopes: Scope[];
  isAdmin: boolean;
}

const ANONYMOUS: Caller = {
  teamId: DEFAULT_TEAM_ID,
  teamName: DEFAULT_TEAM_NAME,
  tokenId: 'nobody',
  actor: 'nobody',
  scopes: [],
  isAdmin: false,
};

const ADMIN: Caller = {
  ...ANONYMOUS,
  tokenId: 'admin',
  actor: 'admin',
  scopes: Scope.options,
  isAdmin: true,
};

/** Nothing is cached, so a token that was revoked is refused at once on every gateway. */
async function identify(db: Database, token: string, adminToken: string): Promise<Caller> {
  if (isSameSecret(token, adminToken)) return ADMIN;
  const found = await findToken(db, token);
  if (!found) throw new CodeForgeError('unauthorized', 'missing or invalid Bearer token');
  const { teamId, teamName, id, name, scopes } = found;
  return { teamId, teamName, tokenId: id, actor: `token:${name}`, scopes, isAdmin: false };
}

function requireAccess({ isAdmin, scopes }: Caller, access: Route['access']): void {
  if (isAdmin || scopes.some((scope) => scope === access)) return;
  const message =
    access === 'admin'
      ? "this needs the admin token, and not a team's"
      : `this needs a token with the scope "${access}"; ask the admin for one`;
  throw new CodeForgeError('forbidden', message);
}

/**
 * Returns the id of a team that the caller may see. A team's token gets "not found" for every other
 * team.
 */
export async function getVisibleTeamId(
  db: Database,
  caller: Caller,
  name: string,
): Promise<string> {
  if (name === caller.teamName) return caller.teamId;
  if (!caller.isAdmin) throw noSuchTeam(name);
  return (await getTeam(db, name)).id;
}

export async function authenticate(
  db: Database,
  adminToken: string,
  route: Route,
  request: Request,
): Promise<Caller> {
  if (!needsToken(route)) return ANONYMOUS;
  const token = /^bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  const caller = await identify(db, token ?? '', adminToken);
  requireAccess(caller, route.access);
  const teamName = request.get(TEAM_HEADER);
  if (!teamName) return caller;
  return { ...caller, teamName, teamId: await getVisibleTeamId(db, caller, teamName) };
}
