import { z } from 'zod';
import { HttpUrl, Name, Timestamp, requestObject } from './fields.ts';
import { AllowHosts } from './host-pattern.ts';
import {
  Argument,
  Arguments,
  McpTransport,
  TextValue,
  findMissingField,
  namedValues,
} from './mcp-server.ts';

const Note = z.string().max(2000);

const ConfigField = z.object({
  name: Name,
  description: Note.default(''),
  type: z.string().max(50).default('string').describe('The host of a `url` may be reached'),
  env_var: z
    .string()
    .max(200)
    .regex(/^[\w.-]+$/, 'is not a valid name')
    .optional()
    .describe('The variable, or for http the header, that gets it; else its name in upper case'),
  sensitive: z.boolean().optional().describe('Masked in events, as is the type `secret`'),
});
export type ConfigField = z.infer<typeof ConfigField>;

export const ToolDefinition = z.object({
  name: Name,
  type: z.enum(['mcp', 'builtin', 'custom']).default('mcp'),
  description: Note.default(''),
  version: z.string().max(100).optional(),
  mcp_transport: McpTransport.optional(),
  mcp_url: z.string().optional(),
  mcp_package: Argument.optional(),
  mcp_command: Argument.optional(),
  mcp_args: Arguments.optional(),
  required_config: z.array(ConfigField).optional(),
  optional_config: z.array(ConfigField).optional(),
  capabilities: z.array(Note).max(100).optional(),
  allow_hosts: AllowHosts.optional(),
});
export type ToolDefinition = z.infer<typeof ToolDefinition>;

export const Tool = ToolDefinition.extend({ builtin: z.boolean(), created_at: Timestamp });
export type Tool = z.infer<typeof Tool>;

const ConfigFields = z.array(requestObject(ConfigField.shape)).max(25).optional();

export const ToolRequest = requestObject({
  ...ToolDefinition.shape,
  mcp_url: HttpUrl.optional(),
  required_config: ConfigFields,
  optional_config: ConfigFields,
}).superRefine((tool, context) => {
  const field = findMissingField({
    transport: tool.mcp_transport,
    package: tool.mcp_package,
    command: tool.mcp_command,
    url: tool.mcp_url,
  });
  if (field && tool.type === 'mcp') {
    context.addIssue({ code: 'custom', path: [`mcp_${field}`], message: 'field is required' });
  }
});

/** A task's use of a tool. */
export const ToolUse = requestObject({
  name: Name,
  config: namedValues(/^[\w-]+$/, TextValue.nullable()).optional(),
});
export type ToolUse = z.infer<typeof ToolUse>;
