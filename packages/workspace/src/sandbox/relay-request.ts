import {
  request as sendRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type RequestOptions,
  type ServerResponse,
} from 'node:http';
import { pipeline } from 'node:stream/promises';
import {
  CodeForgeError,
  describeError,
  findKeyOrigin,
  findRegistryKey,
  registryAuthorization,
  type RegistryKey,
} from '@codeforge/runtime';

const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|upgrade)$/;
/** With these, a server may take a read for a write, or for a request to another host or path. */
const OVERRIDES =
  /^(forwarded|x[-_](forwarded[-_].*|host|(original|rewrite)[-_].*|(http[-_])?method([-_]override)?))$/;
const BODY = /^(content-length|transfer-encoding|expect)$/;
/** A registry may answer a credential with a session, which would be as good as the credential. */
const SESSION = /^(set-cookie|authorization)$/;

function without(headers: IncomingHttpHeaders, ...patterns: RegExp[]): IncomingHttpHeaders {
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !patterns.some((pattern) => pattern.test(name))),
  );
}

export function statusOf(error: unknown): number {
  if (!(error instanceof CodeForgeError)) return 502;
  return error.code === 'invalid_input' ? 400 : error.code === 'forbidden' ? 403 : 502;
}

/** Answers a request that could not be relayed. Package managers print only the status line. */
export function answerWithError(response: ServerResponse, error: unknown): void {
  const cause = describeError(error);
  const reason = `Not Forwarded: ${cause.replaceAll(/[^ -~]/g, ' ').slice(0, 300)}`;
  response.writeHead(statusOf(error), reason).end(cause);
}

/** Decides the headers with which a request goes on, and whether they hold a key. */
function planRequest(
  { method, headers }: IncomingMessage,
  url: URL,
  keys: readonly RegistryKey[],
): { headers: IncomingHttpHeaders; hasKey: boolean } {
  // Overwrite the Host header, so that the request goes to the host that was checked.
  const plain = { ...without(headers, HOP_BY_HOP), host: url.host };
  const key = findRegistryKey(keys, url);
  if (!key) return { headers: plain, hasKey: false };
  if (method !== 'GET' && method !== 'HEAD') {
    return { headers: without(plain, /^authorization$/), hasKey: false };
  }
  const own = { host: findKeyOrigin(key, url)?.host, authorization: registryAuthorization(key) };
  return { headers: { ...without(plain, OVERRIDES, BODY), ...own }, hasKey: true };
}

/**
 * Sends a sandbox's request to `url`, and streams the answer back. A read gets the registry key
 * that is for it. A redirect is the client's to follow, so its target is checked like any request.
 */
export async function relayRequest(
  request: IncomingMessage,
  response: ServerResponse,
  url: URL,
  keys: readonly RegistryKey[],
  connection: Pick<RequestOptions, 'agent' | 'createConnection'>,
): Promise<void> {
  const { headers, hasKey } = planRequest(request, url, keys);
  const options = {
    ...connection,
    method: request.method,
    path: url.pathname + url.search,
    headers,
  };
  const send = (): Promise<IncomingMessage> =>
    new Promise((resolve, reject) => {
      let isAnswered = false;
      const outgoing = sendRequest(options, (answer) => {
        isAnswered = true;
        resolve(answer);
      });
      outgoing.on('error', (error) => {
        // The registry may close an idle connection just as it is used again.
        const mayRepeat = hasKey && outgoing.reusedSocket && !request.socket.destroyed;
        if (mayRepeat && !isAnswered) resolve(send());
        else reject(error);
      });
      if (hasKey) outgoing.end();
      else request.pipe(outgoing);
    });
  const answer = await send();
  const hidden = hasKey ? [HOP_BY_HOP, SESSION] : [HOP_BY_HOP];
  response.writeHead(answer.statusCode ?? 502, without(answer.headers, ...hidden));
  // A broken stream has closed both sides, and there is nobody left to tell.
  await pipeline(answer, response).catch(() => undefined);
}
