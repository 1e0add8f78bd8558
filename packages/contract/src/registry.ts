import { z } from 'zod';
import { HostPattern } from './host-pattern.ts';

/** Where a registry key is sent, and under which user name. */
export const Registry = z.object({
  host: z.string(),
  path_prefix: z.string().optional(),
  username: z.string().optional(),
  allow_http: z.boolean().optional(),
});
export type Registry = z.infer<typeof Registry>;

const Host = z
  .string()
  .refine((text) => !text.includes('/'), {
    error: 'must be a host, such as npm.example.com; a path goes in `path_prefix`',
    abort: true,
  })
  .pipe(HostPattern)
  .refine(
    (host) => !host.includes('*') && URL.canParse(`https://${host}`),
    'must be one host, such as npm.example.com or npm.example.com:8443',
  );

const PathPrefix = z
  .string()
  .trim()
  .max(500)
  .regex(/^(?!.*(?:\.\.|\/\/))(?:[\w./@~+:-]|%[\da-f]{2})*$/i, 'must be a path, such as /npm/acme')
  .transform((path) => `/${path.replaceAll(/^\/|\/$/g, '')}`);

/** The fields that `POST /keys` takes for the provider `registry`. */
export const registryFields = {
  host: Host.optional().describe("A registry's host, with its port unless that is 443"),
  path_prefix: PathPrefix.optional().describe('A registry key is sent only to paths under this'),
  username: z
    .string()
    .trim()
    .max(500)
    .regex(/^[^:\p{Cc}]+$/u, 'must have no colon and no line break')
    .optional()
    .describe("With it, a registry's `password` or `token` is sent as Basic, and not as Bearer"),
  password: z
    .string()
    .max(8192)
    .regex(/^\P{Cc}+$/u, 'must be one line, and not empty')
    .optional()
    .describe('With `username`, in place of `token`'),
  allow_http: z.boolean().optional().describe('Also send a registry key over plain HTTP'),
};
