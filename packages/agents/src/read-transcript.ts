import type { AgentOutput } from '@codeforge/contract';
import { truncate, tryParseJson, type Mask } from '@codeforge/runtime';
import { readLines, type Line } from '@codeforge/workspace';
import type { Adapter, Ending, Reading } from './adapter.ts';

const MAX_LINE_BYTES = 16 * 2 ** 20;
const MAX_CONTENT_CHARACTERS = 64 * 1024;
const MAX_RAW_CHARACTERS = 16 * 1024;

export interface OutputSink {
  mask: Mask;
  /** The CLI is held back while this is pending. */
  onOutput(output: AgentOutput): Promise<void>;
}

const notice = (content: string): Reading => ({ outputs: [{ type: 'system', content }] });

function maskEnding(ending: Ending, mask: Mask): Ending {
  return ending.status === 'answered'
    ? { ...ending, answer: mask(ending.answer) }
    : { ...ending, error: mask(ending.error) };
}

/** Turns a CLI's standard output into normalised events, and gives its ending if it had one. */
export async function readTranscript(
  stdout: AsyncIterable<Buffer>,
  adapter: Adapter,
  sink: OutputSink,
): Promise<Ending | undefined> {
  const { mask } = sink;
  const read = adapter.createReader();

  function interpret(line: Line): Reading & { raw?: unknown } {
    if ('droppedBytes' in line) return notice(`a line of ${line.droppedBytes} bytes was left out`);
    if (line.text.trim() === '') return { outputs: [] };
    const { text } = line;
    const raw = text.length <= MAX_RAW_CHARACTERS ? tryParseJson(mask(text)) : undefined;
    // It is read before it is masked: a server's variable may hold a word of the CLI's protocol.
    return { ...(read(tryParseJson(text)) ?? notice(text)), raw };
  }

  let lastEnding: Ending | undefined;
  for await (const line of readLines(stdout, MAX_LINE_BYTES)) {
    const { outputs, ending, raw } = interpret(line);
    lastEnding = ending ?? lastEnding;
    for (const { type, content } of outputs) {
      const cut = truncate(mask(content), MAX_CONTENT_CHARACTERS);
      await sink.onOutput({ type, content: cut, cli: adapter.name, raw });
    }
  }
  return lastEnding && maskEnding(lastEnding, mask);
}
