import { HostPattern } from '@codeforge/contract';
import { z } from 'zod';
import { Count, Text, listOf } from './values.ts';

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
  search_path: listOf(Text.regex(/^\/[^:]*$/, 'must be an absolute path, without a colon'))
    .default([])
    .describe("Put first on every sandbox's `PATH`: folders under `sandbox.read_only_paths`."),
  allow_hosts: listOf(HostPattern)
    .default([])
    .describe(
      'The hosts that agents may reach, such as a package registry: `name`, `*.name` or `name:port`.',
    ),
  setup_hosts: listOf(HostPattern)
    .default([])
    .describe(
      'More hosts, which only set-up may reach. The entry `public_registries` stands for npm, PyPI and the like.',
    ),
  env: listOf(Text.regex(/^[a-zA-Z_]\w*=[^\0]*$/, 'must be written as NAME=value'))
    .default([])
    .describe(
      "Variables as `NAME=value` for every writing task's commands, such as a mirror's URL. They are not secret.",
    ),
  max_memory_mb: Count.default(4096).describe(
    'The memory of one sandbox: all its processes, and its files in /tmp and /dev/shm.',
  ),
  max_disk_mb: Count.default(10_240).describe(
    'What one command may write to its checkout and its home.',
  ),
  max_processes: Count.default(512).describe(
    'The processes in one sandbox at a time. It may have eight times as many threads.',
  ),
  max_output_mb: Count.default(1024).describe(
    'What a CLI, a stdio MCP server or git may write to standard output in one run.',
  ),
});
