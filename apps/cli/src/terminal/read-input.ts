import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { CodeForgeError, decodeDocument, describeError } from '@codeforge/runtime/basics';
import { workingDirectory } from '../local/working-directory.ts';

const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** Reads a file, or standard input if the path is `-`. The default limit is that of a request. */
export async function readBytes(path: string, maxMb = 1): Promise<Buffer> {
  const [name, maxBytes] = [nameOf(path), maxMb * 2 ** 20];
  const stream: AsyncIterable<Buffer> =
    path === '-' ? process.stdin : createReadStream(resolve(workingDirectory(), path));
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      chunks.push(chunk);
      if ((size += chunk.length) > maxBytes) break;
    }
  } catch (cause) {
    throw new CodeForgeError('invalid_input', `cannot read ${name} (${describeError(cause)})`, {
      cause,
    });
  }
  if (size > maxBytes)
    throw new CodeForgeError('too_large', `${name} is larger than the limit of ${maxMb} MB`);
  return Buffer.concat(chunks);
}

export async function readText(path: string, maxMb?: number): Promise<string> {
  return decodeDocument(await readBytes(path, maxMb), nameOf(path));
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
