import { z } from 'zod';

export const ErrorBody = z.object({
  error: z.string(),
  message: z.string(),
  fields: z.record(z.string(), z.string()).optional(),
});
export type ErrorBody = z.infer<typeof ErrorBody>;

/** An answer that is not JSON. Its handler writes the response itself. */
export interface MediaAnswer {
  mediaType: string;
}

/** The one declaration of a route. Validation and the handler's types derive from it. */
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
  /** By status. Errors are left out: they all have the shape `ErrorBody`. */
  answers: Record<number, z.ZodType | MediaAnswer>;
}
