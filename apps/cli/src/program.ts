import { ApiError } from '@codeforge/contract/client';
import { CodeForgeError, VERSION } from '@codeforge/runtime/basics';
import { Command, CommanderError } from 'commander';
import { EXIT, EXIT_HELP } from './exit-codes.ts';
import { addLocalCommands } from './local/local-commands.ts';
import { addRemoteCommands } from './remote/remote-commands.ts';
import { addServiceCommands } from './services/service-commands.ts';
import { plain } from './terminal/print.ts';

function createProgram(): Command {
  const program = new Command('codeforge')
    .description('Runs coding agents on git repositories, and reviews pull requests.')
    .version(VERSION)
    .showHelpAfterError('See --help.')
    .addHelpText('after', EXIT_HELP)
    .helpCommand(false)
    .exitOverride();

  addRemoteCommands(program);
  addLocalCommands(program);
  addServiceCommands(program);
  return program;
}

function explain(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  if (Error.isError(error) && error.name === 'AbortError') return EXIT.interrupted;
  const isExpected = error instanceof CodeForgeError || error instanceof ApiError;
  console.error('codeforge:', isExpected ? plain(error.message) : error);
  return EXIT.error;
}

/**
 * Returns the exit code once all output is flushed. A command sets `process.exitCode` to report a
 * bad result.
 */
export async function runProgram(argv: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => undefined);
  const code = await createProgram()
    .parseAsync(argv)
    .then(() => Number(process.exitCode ?? EXIT.ok), explain);
  await Promise.all(
    [process.stdout, process.stderr].map(
      (stream) => new Promise((resolve) => stream.write('', resolve)),
    ),
  );
  return code;
}
