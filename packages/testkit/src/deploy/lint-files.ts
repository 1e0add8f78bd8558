import { join } from 'node:path';
import { runTool, type ToolResult } from './run-tool.ts';

const BIN = join(import.meta.dirname, '../../node_modules/.bin');

/**
 * These rules are matters of taste, so they are disabled. The other rules and the Compose schema
 * apply.
 */
const COMPOSE_STYLE_RULES = [
  'no-quotes-in-volumes',
  'require-project-name-field',
  'service-keys-order',
  'services-alphabetical-order',
  'top-level-properties-order',
];

export function lintDockerfile(path: string): Promise<ToolResult> {
  return runTool(join(BIN, 'dockerfile-utils'), ['lint', path]);
}

export function lintComposeFiles(paths: string[]): Promise<ToolResult> {
  const disabled = COMPOSE_STYLE_RULES.map((rule) => `--disable-rule=${rule}`);
  return runTool(join(BIN, 'dclint'), [...paths, '--max-warnings=0', ...disabled]);
}
