import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { McpServer } from '@codeforge/contract';
import { describeError, truncate, tryParseJson, type Mask } from '@codeforge/runtime';
import { readAll } from '@codeforge/workspace';
import { z } from 'zod';
import { basicCredentials } from './mcp-secrets.ts';

export interface HttpForwarding {
  fetch: typeof fetch;
  mask: Mask;
  report(problem: string): void;
}

const MAX_REQUEST_BYTES = 16 * 2 ** 20;
const MAX_ERROR_BYTES = 2 ** 20;
const MAX_ERROR_CHARACTERS = 1000;
const PASSED_HEADERS = /^(accept|content-type|last-event-id|mcp-.*)$/;
const Probe = z.object({ method: z.literal('server/discover') });

function buildUpstreamRequest(
  server: McpServer,
  request: IncomingMessage,
): { url: URL; headers: Headers } {
  const url = new URL(server.url ?? '');
  const headers = new Headers();
  for (const [name, value] of Object.entries(request.headers)) {
    if (PASSED_HEADERS.test(name)) headers.set(name, String(value));
  }
  const basic = basicCredentials(url);
  if (basic) headers.set('authorization', `Basic ${basic}`);
  for (const [name, value] of Object.entries(server.headers ?? {})) headers.set(name, value);
  url.username = url.password = '';
  return { url, headers };
}

/** A server is free to refuse a GET, a DELETE, and a CLI's probe for a newer protocol. */
function mayBeRefused(body: Buffer | null): boolean {
  return !body || Probe.safeParse(tryParseJson(body.toString())).success;
}

async function readRefusal({ status, body }: Response): Promise<string> {
  if (status < 400) {
    await body?.cancel();
    return 'a redirect, which is not followed; give the final URL';
  }
  const tooLarge = `it answered ${status} with more than 1 MB`;
  return body ? (await readAll(body, MAX_ERROR_BYTES, tooLarge)).toString() : '';
}

/** Forwards a CLI's request with the server's secrets added. The CLI never chooses the URL. */
export async function forwardHttp(
  { fetch, mask, report }: HttpForwarding,
  server: McpServer,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const disconnected = new AbortController();
  response.on('close', () => disconnected.abort());
  const { method } = request;
  try {
    const { url, headers } = buildUpstreamRequest(server, request);
    const tooLarge = 'the request is past the limit of 16 MB';
    const body = method === 'POST' ? await readAll(request, MAX_REQUEST_BYTES, tooLarge) : null;
    const { signal } = disconnected;
    const answer = await fetch(url.href, { method, headers, body, redirect: 'manual', signal });
    for (const [name, value] of answer.headers) {
      if (PASSED_HEADERS.test(name)) response.setHeader(name, value);
    }
    if (answer.ok) {
      response.writeHead(answer.status).flushHeaders();
      await pipeline(answer.body ?? [], response);
      return;
    }
    // A server that refuses a key may quote it.
    const refusal = mask(await readRefusal(answer));
    if (!mayBeRefused(body)) {
      report(`answered ${answer.status}: ${truncate(refusal, MAX_ERROR_CHARACTERS)}`);
    }
    response.writeHead(answer.status < 400 ? 502 : answer.status).end(refusal);
  } catch (error) {
    if (response.headersSent || disconnected.signal.aborted) return void response.destroy();
    report(`cannot be reached: ${describeError(error)}`);
    response.writeHead(502).end(mask(describeError(error)));
  }
}
