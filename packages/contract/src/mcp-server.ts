import { z } from 'zod';
import { HttpUrl, Name, requestObject } from './fields.ts';
import { AllowHosts } from './host-pattern.ts';

/** This text is shown in place of a secret. */
export const MASKED = '***';

const MAX_VALUES = 50;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

export const McpTransport = z.enum(['stdio', 'http']);

export const Argument = z
  .string()
  .max(8192)
  .refine((text) => !text.includes('\0'), 'may not hold a NUL character');
export const Arguments = z.array(Argument).max(100);

export const HeaderValue = z
  .string()
  .trim()
  .max(8192)
  .regex(/^[ -~]*$/, 'holds a line break or a character outside ASCII; paste it again');

/** Users often write `"PORT": 8080` or `"DEBUG": true` where a string is expected. */
export const TextValue = z.preprocess(
  (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value),
  Argument,
);

export function namedValues<Value extends z.ZodType>(
  name: RegExp,
  value: Value,
): z.ZodRecord<z.ZodString, Value> {
  return z
    .record(z.string().max(200).regex(name), value, {
      error: (issue) => (issue.code === 'invalid_key' ? 'is not a valid name' : undefined),
    })
    .refine(
      (values) => Object.keys(values).length <= MAX_VALUES,
      `has more than the limit of ${MAX_VALUES} entries`,
    );
}

/** An MCP server as it is stored. Responses use the same shape, with the secrets masked. */
export const McpServer = z.object({
  name: Name,
  transport: McpTransport,
  package: z.string().optional(),
  command: z.string().optional(),
  args: z.array(z.string()).optional(),
  env: z.record(z.string(), z.string()).optional(),
  url: z.string().optional(),
  headers: z.record(z.string(), z.string()).optional(),
  allow_hosts: z.array(z.string()).optional(),
});
export type McpServer = z.infer<typeof McpServer>;

type ServerLocation = Partial<Pick<McpServer, 'transport' | 'package' | 'command' | 'url'>>;

/** The default transport is http for a server that has only a URL, and stdio for any other. */
export function transportOf(server: ServerLocation): McpServer['transport'] {
  return server.transport ?? (server.url && !server.package && !server.command ? 'http' : 'stdio');
}

/** Returns the name of the field that the server's transport needs, if that field is missing. */
export function findMissingField(server: ServerLocation): 'url' | 'package' | undefined {
  if (transportOf(server) === 'http') return server.url ? undefined : 'url';
  return server.package || server.command ? undefined : 'package';
}

export const McpServerRequest = requestObject({
  name: Name,
  transport: McpTransport.optional().describe('`stdio`, unless only a `url` is given'),
  package: Argument.optional().describe('A package for the command, or the path of a program'),
  command: Argument.optional().describe('Such as `uvx`; a package alone is run with `npx`'),
  args: Arguments.optional().describe('Shown in answers, so put secrets in `env`'),
  env: namedValues(/^[\w.-]+$/, TextValue).optional(),
  url: HttpUrl.optional(),
  headers: namedValues(HEADER_NAME, HeaderValue).optional(),
  allow_hosts: AllowHosts.optional(),
}).superRefine((server, context) => {
  const field = findMissingField(server);
  if (field) context.addIssue({ code: 'custom', path: [field], message: 'field is required' });
});
export type McpServerRequest = z.infer<typeof McpServerRequest>;

export function maskValues(values?: Record<string, string>): Record<string, string> | undefined {
  return values && Object.fromEntries(Object.keys(values).map((name) => [name, MASKED]));
}

/** Masks a URL's login and query values, because hosted servers take their keys in either place. */
export function maskUrl(text: string): string {
  const url = new URL(text);
  if (!url.username && !url.password && !url.search) return text;
  if (url.username || url.password) url.username = MASKED;
  url.password = '';
  url.search = url.search.replaceAll(/=[^&]*|(?<=[?&])[^=&]+(?=&|$)/g, (part) =>
    part.startsWith('=') ? `=${MASKED}` : MASKED,
  );
  return url.href;
}

export function maskMcpServer(server: McpServer): McpServer {
  const { env, headers, url } = server;
  return {
    ...server,
    env: maskValues(env),
    headers: maskValues(headers),
    url: url && maskUrl(url),
  };
}
