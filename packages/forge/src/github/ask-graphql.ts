import { createMask, truncate } from '@codeforge/runtime';
import type { Octokit } from 'octokit';
import { z } from 'zod';
import { parseAnswer } from '../accounts/parse-answer.ts';
import { findLimitWait, ForgeError, MAX_QUOTED_CHARACTERS, REMEDIES } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';

/** What REST would have answered. */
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

/** GraphQL answers 200 whatever went wrong. */
function toForgeError(
  { host, token }: ForgeAccess,
  { headers, errors }: z.infer<typeof Failure>,
): ForgeError {
  const text = errors.map(({ message }) => message).join(' ');
  // A query that timed out has no type.
  const untyped = /something went wrong/i.test(text) ? 502 : 422;
  const status = errors.map(({ type }) => STATUSES[type]).find(Boolean) ?? untyped;
  const wait = findLimitWait({ status, headers: new Headers(headers) }, text);
  const said = truncate(createMask([token])(text), MAX_QUOTED_CHARACTERS);
  const remedy = wait === undefined && REMEDIES[status] ? `; ${REMEDIES[status]}` : '';
  return new ForgeError(status, `${host.url} refused a GraphQL call: ${said}${remedy}`, wait);
}

export type AskGraphQl = <Schema extends z.ZodType>(
  schema: Schema,
  query: string,
  variables?: Record<string, unknown>,
) => Promise<z.output<Schema>>;

export function graphQlAsker(access: ForgeAccess, octokit: Octokit): AskGraphQl {
  return async (schema, query, variables) => {
    try {
      return parseAnswer(access.host, schema, await octokit.graphql(query, variables));
    } catch (error) {
      const failure = Failure.safeParse(error).data;
      throw failure ? toForgeError(access, failure) : error;
    }
  };
}
