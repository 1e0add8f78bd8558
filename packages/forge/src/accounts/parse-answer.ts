import { CodeForgeError } from '@codeforge/runtime';
import type { z } from 'zod';

/** A wrong URL or a login page answers 200 too, with something else than the API would. */
export function parseAnswer<Schema extends z.ZodType>(
  host: { url: string },
  schema: Schema,
  answer: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(answer);
  if (parsed.success) return parsed.data;
  const message = `${host.url} did not answer as its API does; check that URL in the settings`;
  throw new CodeForgeError('provider_refused', message, { cause: parsed.error });
}
