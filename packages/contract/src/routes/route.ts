import { z } from 'zod';

export const ErrorBody = z.object({
  error: z.string(),
  message: z.string(),
  fields: z.record(z.string(), z.string()).optional(),
});
export type ErrorBody = z.infer<typeof ErrorBody>;

export type ErrorStatus = 400 | 401 | 403 | 404 | 409 | 413 | 429 | 500 | 502 | 503;

/** A response that is not JSON. The route's handler writes it directly. */
export interface MediaAnswer {
  mediaType: string;
  /** The JSON forms that a caller may ask for instead, by media type. */
  alternatives?: Record<string, z.ZodType>;
}

/**
 * Each route is declared once. Its validation, handler types and OpenAPI entry derive from that
 * declaration.
 */
export interface Route {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** The path has a `:name` segment for each parameter. */
  path: string;
  summary: string;
  /** `signature` is for a forge's webhook, which is authenticated with a shared secret. */
  access: 'public' | 'signature' | 'read' | 'write' | 'admin';
  params?: z.ZodObject;
  query?: z.ZodObject;
  /** Header names are in lower case. */
  headers?: z.ZodObject;
  body?: z.ZodType;
  takesYaml?: boolean;
  /** The responses, by status. Errors are omitted, because they all have the shape `ErrorBody`. */
  answers: Record<number, z.ZodType | MediaAnswer>;
  /** Error statuses besides those that `listErrorStatuses` infers from the rest of the route. */
  errors?: readonly ErrorStatus[];
}

export function needsToken({ access }: Route): boolean {
  return access !== 'public' && access !== 'signature';
}
