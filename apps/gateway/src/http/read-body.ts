import { promisify } from 'node:util';
import { CodeForgeError, decodeDocument, invalidField } from '@codeforge/runtime';
import express, { type Request, type Response } from 'express';

const MEGABYTE = 2 ** 20;
const MAX_JSON_MB = 1;
const MAX_NESTING = 32;

/** The body's bytes, whatever its content type says: `curl -d` calls JSON a form. */
export async function readRawBody(
  request: Request,
  response: Response,
  maxMb: number,
): Promise<Buffer> {
  const limit = maxMb * MEGABYTE;
  const tooLarge = (): CodeForgeError =>
    new CodeForgeError('too_large', `the body is larger than the limit of ${maxMb} MB`);
  // The parser would read all of it before it refused.
  if (Number(request.headers['content-length']) > limit) throw tooLarge();
  try {
    await promisify(express.raw({ type: () => true, limit }))(request, response);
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

/** No body counts as an empty object. */
export async function readJsonBody(request: Request, response: Response): Promise<unknown> {
  const bytes = await readRawBody(request, response, MAX_JSON_MB);
  const charset = /charset="?([\w-]+)/i.exec(request.headers['content-type'] ?? '')?.[1];
  const body = parseJson(decodeDocument(bytes, 'the body', charset));
  if (isDeeperThan(body, MAX_NESTING))
    throw invalidField('body', `is nested deeper than the limit of ${MAX_NESTING} levels`);
  return body;
}
