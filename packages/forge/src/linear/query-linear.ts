import { VERSION, createMask, truncate, tryParseJson } from '@codeforge/runtime';
import { z } from 'zod';
import { parseResponse } from '../accounts/parse-response.ts';
import {
  DEFAULT_RATE_LIMIT_WAIT_SECONDS,
  ForgeError,
  MAX_QUOTED_CHARACTERS,
  REMEDIES,
  callForge,
  type ProviderAccess,
} from '../forge-error.ts';

/** Maps Linear's error codes to the statuses that a REST API would have returned. */
const STATUSES: Record<string, number> = {
  RATELIMITED: 429,
  AUTHENTICATION_ERROR: 401,
  FORBIDDEN: 403,
  INTERNAL_SERVER_ERROR: 500,
};

const Failure = z.object({
  errors: z
    .array(
      z.object({
        message: z.string(),
        extensions: z.object({ code: z.string().optional() }).optional(),
      }),
    )
    .min(1),
});

function toForgeError(
  { host, token }: ProviderAccess,
  { errors }: z.infer<typeof Failure>,
): ForgeError {
  const status =
    errors.map(({ extensions }) => STATUSES[extensions?.code ?? '']).find(Boolean) ?? 400;
  const text = errors.map(({ message }) => message).join(' ');
  const detail = truncate(createMask([token])(text), MAX_QUOTED_CHARACTERS);
  const remedy = REMEDIES[status] ? `; ${REMEDIES[status]}` : '';
  const wait = status === 429 ? DEFAULT_RATE_LIMIT_WAIT_SECONDS : undefined;
  return new ForgeError(status, `${host.url} refused a call: ${detail}${remedy}`, wait);
}

/**
 * Linear answers 400 both to a rate limit and to a bad query. This lets a 400 through, because only
 * the body tells which it is.
 */
function allowStatus400(send: typeof fetch): typeof fetch {
  return async (url, init) => {
    const response = await send(url, init);
    return response.status === 400 ? new Response(await response.text()) : response;
  };
}

/**
 * Makes one GraphQL call. Any error in the response fails the whole call, so that a partial list is
 * never taken for a complete one.
 */
export async function queryLinear<Schema extends z.ZodType>(
  access: ProviderAccess,
  schema: Schema,
  query: string,
  variables: Record<string, unknown> = {},
): Promise<z.output<Schema>> {
  const { host, token = '' } = access;
  const response = await callForge(
    { ...access, fetch: allowStatus400(access.fetch) },
    `${host.url}/graphql`,
    {
      method: 'POST',
      headers: {
        authorization: token.startsWith('lin_oauth_') ? `Bearer ${token}` : token,
        'content-type': 'application/json',
        'user-agent': `CodeForge/${VERSION}`,
      },
      body: JSON.stringify({ query, variables }),
    },
  );
  const answer = tryParseJson(await response.text());
  const failure = Failure.safeParse(answer).data;
  if (failure) throw toForgeError(access, failure);
  return parseResponse(
    host,
    schema,
    parseResponse(host, z.object({ data: z.unknown() }), answer).data,
  );
}
