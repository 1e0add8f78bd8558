import {
  HeaderValue,
  HttpUrl,
  findMissingField,
  transportOf,
  type ConfigField,
  type ToolDefinition,
  type ToolUse,
} from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import type { TaskServer } from '@codeforge/store';
import { VARIABLE_ALIASES } from './built-in-tools.ts';

interface ConfigValue extends ConfigField {
  value: string;
  /** The path of this value in the request, for error messages. */
  path: string;
}

function readConfigValues(tool: ToolDefinition, { config }: ToolUse, path: string): ConfigValue[] {
  const { required_config: required = [], optional_config: optional = [] } = tool;
  const given = new Map(Object.entries(config ?? {}));
  const fields = [...required, ...optional];
  const names = fields.map((field) => field.name);

  const missing = required.find((field) => !given.get(field.name)?.trim());
  if (missing) {
    throw invalidField(`${path}.${missing.name}`, `field is required by the tool "${tool.name}"`);
  }
  const unknown = given.keys().find((name) => !names.includes(name));
  if (unknown) {
    const known = names.join(', ') || 'no config';
    throw invalidField(`${path}.${unknown}`, `is not known; "${tool.name}" takes ${known}`);
  }
  return fields.flatMap((field) => {
    const value = given.get(field.name)?.trim();
    return value ? { ...field, value, path: `${path}.${field.name}` } : [];
  });
}

function hostOf({ value, path }: ConfigValue): string {
  if (!HttpUrl.safeParse(value).success) throw invalidField(path, 'must be an http or https URL');
  return new URL(value).host;
}

function isSecret({ sensitive, type, value }: ConfigValue): boolean {
  return Boolean(sensitive) || type === 'secret' || Boolean(URL.parse(value)?.password);
}

const variableOf = ({ env_var, name }: ConfigValue): string => env_var ?? name.toUpperCase();

function toHeader(entry: ConfigValue): [string, string] {
  const problem = HeaderValue.safeParse(entry.value).error?.issues[0]?.message;
  if (problem) throw invalidField(entry.path, problem);
  return [variableOf(entry), entry.value];
}

function toVariables(entry: ConfigValue): [string, string][] {
  const name = variableOf(entry);
  return [name, VARIABLE_ALIASES.get(name) ?? name].map((each) => [each, entry.value]);
}

/**
 * Builds the MCP server for one use of a tool, if the tool has a server. `path` is where its config
 * is in the request.
 */
export function resolveTool(
  tool: ToolDefinition,
  use: ToolUse,
  path: string,
): TaskServer | undefined {
  const entries = readConfigValues(tool, use, path);
  const { name, mcp_url: url, mcp_command: command, mcp_args: args } = tool;
  const where = { transport: tool.mcp_transport, package: tool.mcp_package, command, url };
  if (findMissingField(where)) return undefined;

  const transport = transportOf(where);
  const plain = entries.filter((entry) => !isSecret(entry)).map(variableOf);
  const server = { ...where, name, transport, plain };
  if (transport === 'http')
    return { ...server, headers: Object.fromEntries(entries.map(toHeader)) };

  const sites = entries.filter((entry) => entry.type === 'url').map(hostOf);
  const env = Object.fromEntries(entries.flatMap(toVariables));
  return { ...server, args, env, allow_hosts: [...(tool.allow_hosts ?? []), ...sites] };
}
