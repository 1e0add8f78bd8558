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

interface Setting extends ConfigField {
  value: string;
  /** Where it stands in the request. */
  path: string;
}

function readSettings(tool: ToolDefinition, { config }: ToolUse, path: string): Setting[] {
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

function hostOf({ value, path }: Setting): string {
  if (!HttpUrl.safeParse(value).success) throw invalidField(path, 'must be an http or https URL');
  return new URL(value).host;
}

function isSecret({ sensitive, type, value }: Setting): boolean {
  return Boolean(sensitive) || type === 'secret' || Boolean(URL.parse(value)?.password);
}

const variableOf = ({ env_var, name }: Setting): string => env_var ?? name.toUpperCase();

function toHeader(setting: Setting): [string, string] {
  const problem = HeaderValue.safeParse(setting.value).error?.issues[0]?.message;
  if (problem) throw invalidField(setting.path, problem);
  return [variableOf(setting), setting.value];
}

function toVariables(setting: Setting): [string, string][] {
  const name = variableOf(setting);
  return [name, VARIABLE_ALIASES.get(name) ?? name].map((each) => [each, setting.value]);
}

/** The server that a use of a tool comes to, if the tool has one. `path` leads to its config. */
export function resolveTool(
  tool: ToolDefinition,
  use: ToolUse,
  path: string,
): TaskServer | undefined {
  const settings = readSettings(tool, use, path);
  const { name, mcp_url: url, mcp_command: command, mcp_args: args } = tool;
  const where = { transport: tool.mcp_transport, package: tool.mcp_package, command, url };
  if (findMissingField(where)) return undefined;

  const transport = transportOf(where);
  const plain = settings.filter((setting) => !isSecret(setting)).map(variableOf);
  const server = { ...where, name, transport, plain };
  if (transport === 'http')
    return { ...server, headers: Object.fromEntries(settings.map(toHeader)) };

  const sites = settings.filter((setting) => setting.type === 'url').map(hostOf);
  const env = Object.fromEntries(settings.flatMap(toVariables));
  return { ...server, args, env, allow_hosts: [...(tool.allow_hosts ?? []), ...sites] };
}
