import { createMask, truncate } from '@codeforge/runtime';
import type { Octokit } from 'octokit';
import { z } from 'zod';
import { parseResponse } from '../accounts/parse-response.ts';
import { findRateLimitWait, ForgeError, MAX_QUOTED_CHARACTERS, REMEDIES } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';

/** Maps GraphQL's error types to the statuses that the REST API would have returned. */
const STATUSES: Record<string, number> = {
  RATE_LIMITED: 429,
  RATE_LIMIT: 429,
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
  NOT_FOUND: 404,
  INTERNAL: 500,
  SERVICE_UNAVAILABLE: 503,
};

const Failure = z.object({
  headers: z.record(z.string(), z.coerce.string()),
  errors: z.array(z.object({ type: z.string().default(''), message: z.string() })),
});

/** GraphQL answers 200 even on failure, so the status comes from the errors in the body. */
function toForgeError(
  { host, token }: ForgeAccess,
  { headers, errors }: z.infer<typeof Failure>,
): ForgeError {
  const text = errors.map(({ message }) => message).join(' ');
  // The error of a query that timed out has no type, so only its message identifies it.
  const untyped = /something went wrong/i.test(text) ? 502 : 422;
  const status = errors.map(({ type }) => STATUSES[type]).find(Boolean) ?? untyped;
  const wait = findRateLimitWait({ status, headers: new Headers(headers) }, text);
  const detail = truncate(createMask([token])(text), MAX_QUOTED_CHARACTERS);
  const remedy = wait === undefined && REMEDIES[status] ? `; ${REMEDIES[status]}` : '';
  return new ForgeError(status, `${host.url} refused a GraphQL call: ${detail}${remedy}`, wait);
}

export type GraphQlClient = <Schema extends z.ZodType>(
  schema: Schema,
  query: string,
  variables?: Record<string, unknown>,
) => Promise<z.output<Schema>>;

export function createGraphQlClient(access: ForgeAccess, octokit: Octokit): GraphQlClient {
  return async (schema, query, variables) => {
    try {
      return parseResponse(access.host, schema, await octokit.graphql(query, variables));
    } catch (error) {
      const failure = Failure.safeParse(error).data;
      throw failure ? toForgeError(access, failure) : error;
    }
  };
}
