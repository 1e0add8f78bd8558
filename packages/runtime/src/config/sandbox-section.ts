import { HostPattern } from '@codeforge/contract';
import { z } from 'zod';
import { Text, listOf } from './values.ts';

export const sandbox = z.strictObject({
  mode: z
    .enum(['auto', 'required', 'off'])
    .default('auto')
    .describe('`auto` uses bubblewrap where it works; `required` refuses to start without it.'),
  read_only_paths: listOf(
    Text.regex(/^\//, 'must be an absolute path').regex(
      /^(?!\/*(dev|etc|home|opt|proc|run|tmp)?\/*$)/,
      "would cover the sandbox's own folders; name a folder inside it",
    ),
  )
    .default([])
    .describe('Mounted read-only, at the same path, into every sandbox: toolchains, MCP servers.'),
  allow_hosts: listOf(HostPattern)
    .default([])
    .describe(
      'The hosts that agents may reach, such as a package registry: `name`, `*.name` or `name:port`.',
    ),
});
