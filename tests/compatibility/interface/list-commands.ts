import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cleanEnv, scratchDir } from '@codeforge/testkit';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import type { Argument, Command, Option } from 'commander';
import { child, hasType, hasValue, required } from './items.ts';
import { JsonSchema, listSchema } from './list-schema.ts';

function listValues(item: string, { argChoices, variadic }: Argument | Option): string[] {
  return [
    ...(argChoices?.map((value) => hasValue(item, value)) ?? [hasType(item, 'string')]),
    ...(variadic ? [child(item, 'several values')] : []),
  ];
}

function listOption(command: string, option: Option): string[] {
  const item = child(command, option.long ?? option.flags);
  return [
    ...(option.required || option.optional ? listValues(item, option) : []),
    ...(option.required ? [] : [hasType(item, 'switch')]),
    ...(option.short ? [child(item, `short ${option.short}`)] : []),
    ...(option.envVar ? [child(item, `variable ${option.envVar}`)] : []),
    ...(option.mandatory ? [required(item)] : []),
  ];
}

function listCommand(item: string, command: Command): string[] {
  return [
    item,
    ...command.registeredArguments.flatMap((argument, index) => {
      const name = child(item, `argument ${index + 1}`);
      return [...listValues(name, argument), ...(argument.required ? [required(name)] : [])];
    }),
    ...command.options.flatMap((option) => listOption(item, option)),
    ...command.commands.flatMap((sub) =>
      [sub.name(), ...sub.aliases()].flatMap((name) => listCommand(`${item} ${name}`, sub)),
    ),
  ];
}

/** Help does not say which flags are mandatory, so the program is caught as it starts to parse. */
export async function listCommands(checkout: string): Promise<string[]> {
  const file = join(checkout, 'apps/cli/src/program.ts');
  const { prototype }: typeof Command = createRequire(file)('commander').Command;
  const { parseAsync } = prototype;
  const lines: string[] = [];
  prototype.parseAsync = async function (this: Command) {
    lines.push(...listCommand(`command ${this.name()}`, this));
    return this;
  };
  try {
    await (await import(file)).runProgram([]);
  } finally {
    prototype.parseAsync = parseAsync;
  }
  return lines;
}

export async function listMcpTools(checkout: string): Promise<string[]> {
  const client = new Client({ name: 'compatibility', version: '1' });
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [join(checkout, 'apps/cli/src/main.ts'), 'mcp'],
      cwd: scratchDir('cwd'),
      env: cleanEnv(),
    }),
  );
  const { tools } = await client.listTools().finally(() => client.close());
  return tools.flatMap(({ name, inputSchema, outputSchema = {} }) => [
    ...listSchema(`MCP tool ${name} > input`, JsonSchema.parse(inputSchema), {
      direction: 'input',
    }),
    ...listSchema(`MCP tool ${name} > output`, JsonSchema.parse(outputSchema), {
      direction: 'output',
    }).filter((line) => !line.endsWith(' > output')),
  ]);
}
