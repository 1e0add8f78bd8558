import { splitCredentials } from '@codeforge/contract';
import {
  CodeForgeError,
  VERSION,
  basicAuthorization,
  createDocumentDecoder,
  describeError,
  truncate,
} from '@codeforge/runtime';
import { ReportStream } from '@codeforge/workflows';
import { readAll } from '@codeforge/workspace';

const TIMEOUT_MS = 30_000;
const REPORT_TIMEOUT_MS = 300_000;
const MAX_ANSWER_BYTES = 5 * 2 ** 20;

export interface Call {
  fetch: typeof fetch;
  url: string;
  method: string;
  /** Later headers override earlier ones, ignoring case. */
  headers: Record<string, string>[];
  body?: string;
  /**
   * This is true if the request may be sent again after a failure that leaves its outcome unknown.
   */
  isRepeatable: boolean;
  /** The answer is a scanner's report, and its findings are returned in its place. */
  isReport?: boolean;
}

function decode(bytes: Buffer, contentType: string | null): string {
  const charset = /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1];
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return bytes.toString();
  }
}

async function readFindings(body: AsyncIterable<Uint8Array>): Promise<string> {
  using report = new ReportStream();
  const decodeNext = createDocumentDecoder('the report');
  for await (const chunk of body) await report.write(decodeNext(chunk));
  return await report.end();
}

function mergeHeaders({ url, headers }: Call): Headers {
  const merged = new Headers({ 'user-agent': `CodeForge/${VERSION}` });
  const { credentials } = splitCredentials(url);
  if (credentials) merged.set('authorization', basicAuthorization(credentials));
  for (const [name, value] of headers.flatMap(Object.entries<string>)) merged.set(name, value);
  return merged;
}

/**
 * Throws for any status but 2xx. Errors name only the host, because a path or query may be a
 * secret.
 */
export async function callUrl(
  call: Call,
  signal: AbortSignal,
): Promise<{ status: number; text: string }> {
  const { fetch, method, body, isRepeatable, isReport } = call;
  const { url } = splitCredentials(call.url);
  const { host } = new URL(url);
  try {
    const response = await fetch(url, {
      method,
      headers: mergeHeaders(call),
      body,
      signal: AbortSignal.any([
        signal,
        AbortSignal.timeout(isReport ? REPORT_TIMEOUT_MS : TIMEOUT_MS),
      ]),
    });
    const { status, headers } = response;
    if (isReport && response.ok && response.body)
      return { status, text: await readFindings(response.body) };
    const tooLarge = `the answer of ${host} is larger than the limit of 5 MB`;
    const bytes = response.body
      ? await readAll(response.body, MAX_ANSWER_BYTES, tooLarge)
      : Buffer.alloc(0);
    const text = decode(bytes, headers.get('content-type'));
    if (response.ok) return { status, text };

    const retryAfterSeconds = Number(headers.get('retry-after')) || undefined;
    const isBusy =
      status === 429 || retryAfterSeconds !== undefined || (status >= 500 && isRepeatable);
    const detail = status < 400 ? 'no redirect is followed' : truncate(text.trim(), 300);
    const message = `${host} answered ${status}${detail && `: ${detail}`}`;
    throw new CodeForgeError(isBusy ? 'provider_unavailable' : 'provider_refused', message, {
      retryAfterSeconds,
    });
  } catch (error) {
    if (error instanceof CodeForgeError) throw error;
    const code = isRepeatable ? 'provider_unavailable' : 'provider_refused';
    throw new CodeForgeError(code, `cannot reach ${host}: ${describeError(error)}`);
  }
}
