import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { CodeForgeError, decodeDocument, describeError } from '@codeforge/runtime/basics';
import { workingDirectory } from '../local/working-directory.ts';

/** A server accepts at most this many bytes in one request. */
const MAX_BYTES = 2 ** 20;

/** Reads a text file, or standard input if the path is `-`. */
export async function readText(path: string): Promise<string> {
  const name = path === '-' ? 'standard input' : path;
  const stream: AsyncIterable<Buffer> =
    path === '-' ? process.stdin : createReadStream(resolve(workingDirectory(), path));
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_BYTES) break;
    }
  } catch (cause) {
    throw new CodeForgeError('invalid_input', `cannot read ${name} (${describeError(cause)})`, {
      cause,
    });
  }
  if (size > MAX_BYTES)
    throw new CodeForgeError('too_large', `${name} is larger than the limit of 1 MB`);
  return decodeDocument(Buffer.concat(chunks), name);
}

export function readPrompt(words: string[]): Promise<string> | string {
  return words.length === 1 && words[0] === '-' ? readText('-') : words.join(' ');
}

/** Reads a secret from a pipe, or prompts for it without echoing it. */
export async function readSecret(question: string): Promise<string> {
  if (!process.stdin.isTTY) return (await readText('-')).trim();
  const output = new Writable({ write: (_, __, done) => done() });
  const terminal = createInterface({ input: process.stdin, output, terminal: true });
  const left = new AbortController();
  terminal.on('SIGINT', () => left.abort()).on('close', () => left.abort());
  process.stderr.write(question);
  try {
    return (await terminal.question('', { signal: left.signal })).trim();
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}
