import type { VerifyPlan } from '@codeforge/contract';
import { codeBlock } from '@codeforge/review';
import { loadPrompt, truncate } from '@codeforge/runtime';
import type { SetupChanges } from '@codeforge/workspace';
import type { StepResult } from './run-steps.ts';

const MAX_NAMED_PATHS = 20;

const promptFile = (name: string): URL => new URL(`../../prompts/${name}.md`, import.meta.url);
const readyPrompt = loadPrompt<'commands'>(promptFile('setup-ready'));
const createdPrompt = loadPrompt<'paths'>(promptFile('setup-files'));
const editedPrompt = loadPrompt<'paths'>(promptFile('setup-edits'));
const failedPrompt = loadPrompt<'command' | 'output'>(promptFile('setup-failed'));
const toolchainPrompt = loadPrompt<'output'>(promptFile('setup-toolchain'));
const checksPrompt = loadPrompt<'commands'>(promptFile('checks'));
const protectedPrompt = loadPrompt<'globs'>(promptFile('checks-protected'));

const listCommands = (commands: string[]): string =>
  codeBlock(commands.map((command) => truncate(command, 2000)).join('\n'));

const listPaths = (paths: string[]): string =>
  codeBlock(
    paths
      .slice(0, MAX_NAMED_PATHS)
      .map((path) => truncate(path, 200))
      .join('\n'),
  );

/** Tells an agent what has been set up, and how its work will be checked. */
export function describeEnvironment(
  results: StepResult[],
  changes: SetupChanges | undefined,
  verify: VerifyPlan | undefined,
): string[] {
  const passed = results.flatMap(({ from, command, exit_code }) =>
    from !== 'toolchain' && exit_code === 0 ? command : [],
  );
  const [created = [], edited = []] = [changes?.created, changes?.edits?.paths];
  const globs = verify?.protect ?? [];
  return [
    ...(passed.length > 0 ? [readyPrompt({ commands: listCommands(passed) })] : []),
    ...(created.length > 0 ? [createdPrompt({ paths: listPaths(created) })] : []),
    ...(edited.length > 0 ? [editedPrompt({ paths: listPaths(edited) })] : []),
    ...(verify ? [checksPrompt({ commands: listCommands(verify.commands) })] : []),
    ...(globs.length > 0 ? [protectedPrompt({ globs: codeBlock(globs.join('\n')) })] : []),
  ];
}

/** Tells an agent what could not be set up. */
export function describeProblems(results: StepResult[]): string[] {
  return results.flatMap(({ from, command, exit_code, output }) => {
    if (from === 'toolchain') return output ? toolchainPrompt({ output: codeBlock(output) }) : [];
    return exit_code === 0
      ? []
      : failedPrompt({ command: listCommands([command]), output: codeBlock(output) });
  });
}
