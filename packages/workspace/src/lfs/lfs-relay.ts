import { randomUUID } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { repoIdentity } from '@codeforge/contract';
import { CodeForgeError, describeError, listen, truncate, tryParseJson } from '@codeforge/runtime';
import { z } from 'zod';
import { basicCredential, maskLogin, type Remote } from '../git/remote.ts';
import { lfsEndpoint } from './lfs-config.ts';

// An LFS server answers with the URLs to use, and git-lfs would follow them anywhere. So it talks only
// to this relay, which checks each address, and adds the credential only for the remote itself.

const MEDIA_TYPE = 'application/vnd.git-lfs+json';
const MAX_ANSWER_BYTES = 8 * 2 ** 20;
const MAX_REDIRECTS = 5;
const MAX_REASON_CHARACTERS = 200;
const HOP_BY_HOP = /^(connection|content-length|host|transfer-encoding)$/i;

const Action = z.object({ href: z.string(), header: z.record(z.string(), z.string()).nullish() });
const BatchAnswer = z.object({
  objects: z.array(
    z.object({
      oid: z.string(),
      size: z.number().default(0),
      actions: z.record(z.string(), Action).nullish(),
      error: z.object({ code: z.number(), message: z.string() }).nullish(),
    }),
  ),
});
const Refusal = z.object({ message: z.string() });

type Target = z.infer<typeof Action>;

export interface LfsRelay extends AsyncDisposable {
  /** The LFS endpoint to give git-lfs. Its path is a secret, since any local user can reach the port. */
  url: string;
  /** Why requests have failed, oldest first. */
  failures: CodeForgeError[];
}

async function* limitBody(answer: Response, maxBytes: number): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of answer.body ?? []) {
    bytes += chunk.length;
    if (bytes > maxBytes)
      throw new CodeForgeError('provider_refused', 'the LFS server sent more than was asked for');
    yield chunk;
  }
}

async function readJson(answer: Response): Promise<unknown> {
  return tryParseJson((await buffer(limitBody(answer, MAX_ANSWER_BYTES))).toString());
}

async function explainAnswer(remote: Remote, answer: Response): Promise<CodeForgeError> {
  const { status } = answer;
  const said = Refusal.safeParse(await readJson(answer).catch(() => undefined)).data?.message;
  const reason = said ? `: ${truncate(maskLogin(remote, said), MAX_REASON_CHARACTERS)}` : '';
  const message = `the LFS server answered ${status}${reason}`;
  // The other 5xx codes mean that LFS is off, or that a quota is used up.
  return [429, 500, 502, 503, 504].includes(status)
    ? new CodeForgeError('provider_unavailable', message, { taskCode: 'forge_unavailable' })
    : new CodeForgeError('provider_refused', message);
}

/** Sends a request and follows its redirects. Headers that were given for one origin never reach another. */
async function send(remote: Remote, target: Target, init: RequestInit): Promise<Response> {
  const given = Object.entries(target.header ?? {}).filter(([name]) => !HOP_BY_HOP.test(name));
  let url = URL.parse(target.href);
  const origin = url?.origin;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const isAllowed = url?.protocol === 'https:' || url?.protocol === new URL(remote.url).protocol;
    if (!url || !isAllowed || !remote.fetch)
      throw new CodeForgeError('forbidden', 'the LFS server named a URL that is not HTTPS');
    const headers = new Headers(init.headers);
    if (remote.login && url.href.startsWith(`${repoIdentity(remote.url)}.git/`))
      headers.set('authorization', `Basic ${basicCredential(remote.login)}`);
    if (url.origin === origin) for (const [name, value] of given) headers.set(name, value);
    const answer: Response = await remote.fetch(url.href, { ...init, headers, redirect: 'manual' });
    if (answer.ok) return answer;
    const location = answer.status < 400 && answer.headers.get('location');
    if (!location) throw await explainAnswer(remote, answer);
    await answer.body?.cancel();
    url = URL.parse(location, url.href);
  }
  throw new CodeForgeError('provider_refused', 'the LFS server redirects too often');
}

/** Starts a relay for a transfer of objects with these sizes, by oid. */
export async function openLfsRelay(remote: Remote, sizes: Map<string, number>): Promise<LfsRelay> {
  const secret = `/${randomUUID()}`;
  const actions = new Map<string, Target & { maxBytes: number }>();
  const failures: CodeForgeError[] = [];
  let url = '';

  async function relayBatch(init: RequestInit): Promise<string> {
    const answer = await send(remote, { href: `${lfsEndpoint(remote.url)}/objects/batch` }, init);
    const batch = BatchAnswer.safeParse(await readJson(answer)).data;
    if (!batch) throw new CodeForgeError('provider_refused', 'the remote has no LFS server');
    const objects = batch.objects.map(({ oid, size, error, actions: given }) => {
      if (error) {
        const said = truncate(maskLogin(remote, error.message), MAX_REASON_CHARACTERS);
        failures.push(new CodeForgeError('provider_refused', `the LFS server said: ${said}`));
      }
      const relayed = Object.entries(given ?? {}).map(([name, action]) => {
        const path = `/actions/${actions.size}`;
        const maxBytes = name === 'download' ? (sizes.get(oid) ?? 0) : MAX_ANSWER_BYTES;
        actions.set(secret + path, { ...action, maxBytes });
        return [name, { href: url + path }];
      });
      return { oid, size, error, authenticated: true, actions: Object.fromEntries(relayed) };
    });
    return JSON.stringify({ transfer: 'basic', objects });
  }

  async function relay(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { method, url: path = '' } = request;
    const action = actions.get(path);
    if (!action && path !== `${secret}/objects/batch`) return response.writeHead(404).end();
    const closed = new AbortController();
    response.once('close', () => closed.abort());
    const type = method === 'PUT' ? 'application/octet-stream' : MEDIA_TYPE;
    const init: RequestInit = { method, signal: closed.signal };
    if (method !== 'GET') {
      init.headers = { accept: MEDIA_TYPE, 'content-type': type };
      init.body = await buffer(request);
    }
    if (action)
      return pipeline(limitBody(await send(remote, action, init), action.maxBytes), response);
    const batch = await relayBatch(init);
    return response.writeHead(200, { 'content-type': MEDIA_TYPE }).end(batch);
  }

  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    relay(request, response).catch((error: unknown) => {
      const message = `cannot reach the LFS server: ${maskLogin(remote, describeError(error))}`;
      const failure =
        error instanceof CodeForgeError
          ? error
          : new CodeForgeError('provider_unavailable', message);
      failures.push(failure);
      if (response.headersSent) response.destroy();
      else response.writeHead(failure.code === 'provider_unavailable' ? 502 : 422).end();
    });
  });
  url = `http://127.0.0.1:${await listen(server, '127.0.0.1')}${secret}`;
  return {
    url,
    failures,
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await server[Symbol.asyncDispose]();
    },
  };
}
