import type { Route } from '@codeforge/contract';
import { CodeForgeError, isSameSecret } from '@codeforge/runtime';
import { DEFAULT_TEAM_ID } from '@codeforge/store';

/** On whose behalf a request acts. */
export interface Caller {
  teamId: string;
  /** What the rate limit counts by. */
  tokenId: string;
}

export function authenticate(
  route: Route,
  authorization: string | undefined,
  adminToken: string,
): Caller {
  const needsToken = route.access !== 'public' && route.access !== 'signature';
  const token = /^bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
  if (needsToken && !isSameSecret(token ?? '', adminToken)) {
    throw new CodeForgeError('unauthorized', 'missing or invalid Bearer token');
  }
  return { teamId: DEFAULT_TEAM_ID, tokenId: 'admin' };
}
