import type { AgentOutput } from '@codeforge/contract';
import { truncate, tryParseJson, type Mask } from '@codeforge/runtime';
import { readLines, type Line } from '@codeforge/workspace';
import type { Adapter, CliResult, ParsedEvent } from './adapter.ts';

const MAX_LINE_BYTES = 16 * 2 ** 20;
const MAX_CONTENT_CHARACTERS = 64 * 1024;
const MAX_RAW_CHARACTERS = 16 * 1024;

export interface OutputSink {
  mask: Mask;
  /** The CLI's output is not read while this promise is pending. */
  onOutput(output: AgentOutput): Promise<void>;
  onProgress?(): void;
}

const notice = (content: string): ParsedEvent => ({ outputs: [{ type: 'system', content }] });

function maskResult(result: CliResult, mask: Mask): CliResult {
  return result.status === 'answered'
    ? { ...result, answer: mask(result.answer) }
    : { ...result, error: mask(result.error) };
}

/** Turns a CLI's standard output into normalised events, and returns its final result, if any. */
export async function readTranscript(
  stdout: AsyncIterable<Buffer>,
  adapter: Adapter,
  sink: OutputSink,
): Promise<CliResult | undefined> {
  const { mask } = sink;
  const read = adapter.createReader();

  function parseLine(line: Line): ParsedEvent & { raw?: unknown } {
    if ('droppedBytes' in line) return notice(`a line of ${line.droppedBytes} bytes was left out`);
    if (line.text.trim() === '') return { outputs: [] };
    const { text } = line;
    const raw = text.length <= MAX_RAW_CHARACTERS ? tryParseJson(mask(text)) : undefined;
    // Parse before masking, because an MCP server's secret may equal a word of the CLI's protocol.
    return { ...(read(tryParseJson(text)) ?? notice(text)), raw };
  }

  let lastResult: CliResult | undefined;
  for await (const line of readLines(stdout, MAX_LINE_BYTES)) {
    sink.onProgress?.();
    const { outputs, result, raw } = parseLine(line);
    lastResult = result ?? lastResult;
    for (const { type, content } of outputs) {
      const truncated = truncate(mask(content), MAX_CONTENT_CHARACTERS);
      await sink.onOutput({ type, content: truncated, cli: adapter.name, raw });
    }
  }
  return lastResult && maskResult(lastResult, mask);
}
