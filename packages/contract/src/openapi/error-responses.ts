import { needsToken, type ErrorStatus, type Route } from '../routes/route.ts';

export const ERRORS: Record<ErrorStatus, { name: string; description: string }> = {
  400: { name: 'BadRequest', description: 'The input is wrong; `fields` says where' },
  401: { name: 'Unauthorized', description: 'The token or signature is missing or wrong' },
  403: { name: 'Forbidden', description: 'The token may not do this' },
  404: { name: 'NotFound', description: 'There is no such thing' },
  409: { name: 'Conflict', description: 'The present state does not allow this' },
  413: { name: 'TooLarge', description: 'The input is past a limit, which the message names' },
  429: {
    name: 'RateLimited',
    description:
      "Too many requests, so wait as `Retry-After` says; or the team's budget is used up",
  },
  500: { name: 'InternalError', description: "A fault of the server's; its log has the cause" },
  502: { name: 'ProviderError', description: 'A forge or another provider refused, or is down' },
  503: { name: 'Unavailable', description: 'Something that the server needs is not there' },
};

/** Lists the error statuses that a route's shape implies, and those that the route declares. */
export function listErrorStatuses(route: Route): ErrorStatus[] {
  const { method, access, params, query, headers, body } = route;
  const hasBody = body !== undefined || access === 'signature';
  const applies: [ErrorStatus, unknown][] = [
    [400, hasBody || params || query || headers],
    [401, access !== 'public'],
    [403, access === 'admin' || access === 'write'],
    // Any call with a token may name a team in `X-CodeForge-Team`, and that team may not exist.
    [404, params ?? needsToken(route)],
    [409, method !== 'get'],
    [413, hasBody],
    [429, method === 'post' || hasBody],
    [500, true],
    // An action on something that exists, such as a task, may have to call its forge.
    [502, method === 'post' && params],
    [503, true],
  ];
  const inferred = applies.filter(([, holds]) => holds).map(([status]) => status);
  return [...new Set([...inferred, ...(route.errors ?? [])])];
}
