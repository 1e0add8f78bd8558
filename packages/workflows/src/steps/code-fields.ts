import type { Step } from '@codeforge/contract';
import { isRecord, mapStrings } from '../template/values.ts';

const IS_CODE =
  /^((run|setup)$|verify\.(setup|commands)\b|environment\.(setup|on_checkout|after_edit)\b|mcp_servers\.\d+\.(command|package|args)\b)/;
/**
 * The only template allowed in code is a parameter named `*_command`, which the run's caller wrote
 * as a command.
 */
const COMMAND_PARAMETER = /\{\{\s*\.Params\.([\w-]+_command)\s*\}\}/g;

/** Returns true if the field at this path in a step's config is executed. */
export function isCode(path: string[]): boolean {
  return IS_CODE.test(
    path
      .slice(0, 3)
      .map((key) => key.slice(0, 20))
      .join('.'),
  );
}

/**
 * Fills in the command parameters. Any other braces belong to the program, as in `docker ps
 * --format`.
 */
export function fillCommands(code: string, params: Record<string, string>): string {
  return code.replaceAll(COMMAND_PARAMETER, (_, name: string) => params[name] ?? '');
}

/** Lists the parameters that these steps run as commands, including steps inside loops. */
export function listCommandParameters(steps: Step[]): string[] {
  const names = new Set<string>();
  mapStrings(steps, (text, path) => {
    if (!isCode(path.slice(path.lastIndexOf('config') + 1))) return;
    for (const [, name = ''] of text.matchAll(COMMAND_PARAMETER)) names.add(name);
  });
  return [...names];
}

/**
 * Drops empty setup commands, which are optional. An empty verify command is kept so that it is
 * rejected, and cannot count as a passing check.
 */
export function withoutUnsetSetup(config: unknown): unknown {
  if (!isRecord(config) || !isRecord(config.verify) || !Array.isArray(config.verify.setup))
    return config;
  const setup = config.verify.setup.filter((command) => command !== '');
  return { ...config, verify: { ...config.verify, setup } };
}
