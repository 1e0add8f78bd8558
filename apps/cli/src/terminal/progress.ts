import type { AgentOutput } from '@codeforge/contract';
import yoctoSpinner from 'yocto-spinner';
import { oneLine, paint, plain } from './print.ts';

export interface Progress extends Disposable {
  /** Prints a permanent line. */
  log(line: string): void;
  /** Sets the spinner's text, which only a terminal shows. */
  status(text: string): void;
}

const TICK_MS = 1000;

function formatElapsed(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Writes lines, and on a terminal keeps a spinner and a clock below them. */
export function startProgress(stream: NodeJS.WriteStream = process.stderr): Progress {
  const startedAt = performance.now();
  const spinner =
    stream.isTTY && process.env.TERM !== 'dumb'
      ? yoctoSpinner({ stream, handleSignals: false })
      : undefined;
  let currentStatus = 'Starting';
  function show(): void {
    if (spinner)
      spinner.text = `${currentStatus} ${paint('dim', formatElapsed(performance.now() - startedAt), stream)}`;
  }
  show();
  spinner?.start();
  const clock = setInterval(show, TICK_MS);
  return {
    log(line) {
      spinner?.stop();
      stream.write(`${line}\n`);
      spinner?.start();
    },
    status(text) {
      currentStatus = oneLine(text, 60);
      show();
    },
    [Symbol.dispose]() {
      clearInterval(clock);
      spinner?.stop();
    },
  };
}

/**
 * Formats one piece of an agent's output. Unless `isVerbose` is set, a tool call takes one line and
 * its result is hidden.
 */
export function describeOutput(
  { type, content }: Pick<AgentOutput, 'type' | 'content'>,
  isVerbose: boolean,
  stream: NodeJS.WriteStream = process.stderr,
): string | undefined {
  const text =
    isVerbose || type === 'text'
      ? plain(content).trimEnd()
      : oneLine(content, (stream.columns || 120) - 4);
  if (text === '' || type === 'result') return undefined;
  if (type === 'text') return text;
  if (type === 'error') return paint('red', text, stream);
  if (type === 'tool_use') return `${paint('cyan', '›', stream)} ${text}`;
  // A one-word system message, such as "init", is the CLI's own bookkeeping.
  return isVerbose || (type === 'system' && text.includes(' '))
    ? paint('dim', text.replaceAll(/^/gm, '  '), stream)
    : undefined;
}
