import { CodeForgeError } from '@codeforge/runtime';
import type { z } from 'zod';

/** Validates a response's body, because a wrong URL or a login page can answer 200 too. */
export function parseResponse<Schema extends z.ZodType>(
  host: { url: string },
  schema: Schema,
  response: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(response);
  if (parsed.success) return parsed.data;
  const message = `${host.url} did not answer as its API does; check that URL in the settings`;
  throw new CodeForgeError('provider_refused', message, { cause: parsed.error });
}
