import { CodeForgeError, decodeDocument, invalidField } from '@codeforge/runtime';
import express, { type Request, type Response } from 'express';
import { YAMLParseError, parse } from 'yaml';

const MEGABYTE = 2 ** 20;
const MAX_JSON_MB = 1;
const MAX_YAML_CHARACTERS = 128 * 1024;
/** The YAML parser's time is quadratic in the number of a map's entries. */
const MAX_YAML_ENTRIES = 4000;
const MAX_NESTING = 32;

/** Reads the body's bytes whatever its content type, because `curl -d` labels JSON as a form. */
export async function readRawBody(
  request: Request,
  response: Response,
  maxMb: number,
): Promise<Buffer> {
  const limit = maxMb * MEGABYTE;
  const tooLarge = (): CodeForgeError =>
    new CodeForgeError('too_large', `the body is larger than the limit of ${maxMb} MB`);
  // Check the declared length first, because Express's parser would read the whole body before
  // refusing it.
  if (Number(request.headers['content-length']) > limit) throw tooLarge();
  try {
    await new Promise<void>((resolve, reject) =>
      express.raw({ type: () => true, limit })(request, response, (error?: unknown) =>
        error ? reject(error) : resolve(),
      ),
    );
  } catch (error) {
    throw Error.isError(error) && 'status' in error && error.status === 413 ? tooLarge() : error;
  }
  return Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(inner, levels - 1));
}

function parseJson(text: string): unknown {
  try {
    return text.trim() === '' ? {} : JSON.parse(text);
  } catch (cause) {
    // The parser's own message quotes the text, which may hold a token.
    const place = /line \d+ column \d+/.exec(String(cause))?.[0];
    throw invalidField('body', `is not valid JSON${place ? ` (${place})` : ''}`);
  }
}

/**
 * The YAML parser's own messages are not passed on, because they may quote text that holds a token.
 */
function parseYaml(text: string): unknown {
  if (text.length > MAX_YAML_CHARACTERS || text.split(/[\n,]/).length > MAX_YAML_ENTRIES)
    throw new CodeForgeError(
      'too_large',
      'a body in YAML may have 128 KB, and 4,000 lines and commas; send a larger one as JSON',
    );
  try {
    return (
      parse(text.replaceAll(/\r\n?/g, '\n'), {
        merge: true,
        stringKeys: true,
        logLevel: 'error',
      }) ?? {}
    );
  } catch (cause) {
    if (!(cause instanceof YAMLParseError))
      throw invalidField('body', 'is not valid YAML: an alias is unknown or used too often');
    const { line, col } = cause.linePos?.[0] ?? { line: 1, col: 1 };
    const isTemplate = /^[^'"]*\{\{/.test(text.split(/\r\n?|\n/)[line - 1] ?? '');
    const problem = isTemplate
      ? 'put a value with "{{" in quotes'
      : cause.code.toLowerCase().replaceAll('_', ' ');
    throw invalidField('body', `is not valid YAML (line ${line} column ${col}): ${problem}`);
  }
}

/**
 * Parses a JSON or YAML body. An empty body counts as an empty object. On a route that accepts
 * YAML, a body is YAML if its content type says so or it does not begin like JSON.
 */
export async function readDocument(
  request: Request,
  response: Response,
  takesYaml = false,
): Promise<unknown> {
  const bytes = await readRawBody(request, response, MAX_JSON_MB);
  const charset = /charset="?([\w-]+)/i.exec(request.headers['content-type'] ?? '')?.[1];
  const text = decodeDocument(bytes, 'the body', charset);
  const isYaml =
    takesYaml && (request.get('content-type')?.includes('yaml') || !/^\s*[{[]/.test(text));
  const body = isYaml ? parseYaml(text) : parseJson(text);
  if (isDeeperThan(body, MAX_NESTING))
    throw invalidField('body', `is nested deeper than the limit of ${MAX_NESTING} levels`);
  return body;
}
