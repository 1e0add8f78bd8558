import type { Command } from 'commander';
import { addKeyCommands } from './key-commands.ts';
import { addRetryCommand } from './retry-command.ts';
import { addRunCommand } from './run-command.ts';
import { addTaskCommands } from './task-commands.ts';
import { addWorkflowCommands } from './workflow-commands.ts';

const HELP = `
Environment:
  CODEFORGE_URL, CODEFORGE_TOKEN  a server and a token for it; unset, those of \`serve\` on this machine`;

export function addRemoteCommands(program: Command): void {
  program.commandsGroup('Work with a server:').addHelpText('after', HELP);
  addRunCommand(program);
  addTaskCommands(program);
  addRetryCommand(program);
  addWorkflowCommands(program);
  addKeyCommands(program);
}
