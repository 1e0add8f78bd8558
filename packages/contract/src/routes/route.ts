import { z } from 'zod';

export const ErrorBody = z.object({
  error: z.string(),
  message: z.string(),
  fields: z.record(z.string(), z.string()).optional(),
});
export type ErrorBody = z.infer<typeof ErrorBody>;

export type ErrorStatus = 400 | 401 | 403 | 404 | 409 | 413 | 429 | 500 | 502 | 503;

/** An answer that is not JSON. Its handler writes the response itself. */
export interface MediaAnswer {
  mediaType: string;
  /** The JSON forms that a caller may ask for instead, by media type. */
  alternatives?: Record<string, z.ZodType>;
}

/** The one declaration of a route. Validation, the handler's types and OpenAPI derive from it. */
export interface Route {
  method: 'get' | 'post' | 'patch' | 'delete';
  /** With `:name` for each parameter. */
  path: string;
  summary: string;
  /** `signature` is a forge's webhook, which proves itself with a secret. */
  access: 'public' | 'signature' | 'read' | 'write' | 'admin';
  params?: z.ZodObject;
  query?: z.ZodObject;
  /** Header names are in lower case. */
  headers?: z.ZodObject;
  body?: z.ZodType;
  takesYaml?: boolean;
  /** By status. Errors are left out: they all have the shape `ErrorBody`. */
  answers: Record<number, z.ZodType | MediaAnswer>;
  /** Error statuses besides those that `listErrorStatuses` infers from the rest of the route. */
  errors?: readonly ErrorStatus[];
}

export function needsToken({ access }: Route): boolean {
  return access !== 'public' && access !== 'signature';
}
