import type { StreamOptions, StreamedEvent, StreamedRunEvent } from '@codeforge/contract/client';
import { watchInterrupt } from '../terminal/interrupt.ts';
import { hint, paint, plain, printJson } from '../terminal/print.ts';
import { describeOutput, startProgress } from '../terminal/progress.ts';
import { describeRunEvent, describeTaskEvent } from './describe-event.ts';

type AnyEvent = StreamedEvent | StreamedRunEvent;

export interface FollowOptions {
  open(options: StreamOptions): AsyncIterable<AnyEvent>;
  /**
   * The message to print if the user interrupts the command, which does not stop the task or run.
   */
  interruptHint: string;
  /** If this is set, the log is the command's result and goes to standard output in this format. */
  resultAs?: 'text' | 'json';
  isVerbose?: boolean;
}

/** Shows the log of a task or a run as it grows, until the task or run has finished. */
export async function follow({
  open,
  interruptHint,
  resultAs,
  isVerbose = false,
}: FollowOptions): Promise<void> {
  const stream = resultAs === 'text' ? process.stdout : process.stderr;
  const signal = watchInterrupt();
  using progress = resultAs === 'json' ? undefined : startProgress(stream);
  let isDisconnected = false;
  let currentStatus = 'Waiting for a worker';

  function show(event: AnyEvent): void {
    if (event.event === 'output') {
      const line = describeOutput(event.data, isVerbose, stream);
      if (line) progress?.log(line);
      return;
    }
    const { line, isBad, status } =
      event.type === 'workflow' ? describeRunEvent(event) : describeTaskEvent(event);
    if (line) progress?.log(paint(isBad ? 'red' : 'dim', plain(line), stream));
    progress?.status((currentStatus = status ?? currentStatus));
  }

  const onConnection: StreamOptions['onConnection'] = (state) => {
    if (!state.isConnected && !isDisconnected) hint(`\n${state.error.message}; trying again`);
    isDisconnected = !state.isConnected;
    progress?.status(isDisconnected ? 'Connecting again' : currentStatus);
  };
  try {
    for await (const event of open({ signal, onConnection })) {
      if (progress) show(event);
      else printJson(event, 0);
    }
  } finally {
    if (signal.aborted) hint(`\n${interruptHint}`);
  }
}

/** Reads the log of a task or a run that has ended, so that what follows can be shown alone. */
export async function readLastEventId(events: AsyncIterable<{ id: number }>): Promise<number> {
  let lastId = 0;
  for await (const { id } of events) lastId = id;
  return lastId;
}
