import type { Client } from '@codeforge/contract/client';
import { InvalidArgumentError, type Command } from 'commander';
import { hint, printJson } from '../terminal/print.ts';
import { connectClient, withServerOptions, type ServerOptions } from './connect-client.ts';

/** The client and the output format of a command that talks to a server. */
export interface Session {
  client: Client;
  isJson: boolean;
  /** Prints a result as JSON if `--json` was given, and otherwise with `show`. */
  printResult<T>(value: T, show: (value: T) => void): void;
}

export async function openSession(options: ServerOptions): Promise<Session> {
  const isJson = options.json === true;
  return {
    client: await connectClient(options),
    isJson,
    printResult: (value, show) => (isJson ? printJson(value) : show(value)),
  };
}

export function addServerCommand(parent: Command, usage: string, description: string): Command {
  return withServerOptions(
    parent.command(usage).description(description).option('--json', 'print JSON'),
  );
}

export function parseCount(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new InvalidArgumentError('It must be a whole number, from 1 up.');
  return Number(text);
}

export function parseDollars(text: string): number {
  const dollars = Number(text.replace(/^\$/, ''));
  if (!(dollars > 0 && dollars < Infinity))
    throw new InvalidArgumentError('It must be an amount, such as 2.50.');
  return dollars;
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Prints a hint after a list: what to do if the list is empty, or that more items exist. */
export function printListHint(shown: number, total: number | undefined, whenEmpty: string): void {
  if (shown === 0) hint(whenEmpty);
  else if (total !== undefined && total > shown)
    hint(`The newest ${shown} of ${total}; see --limit.`);
}
