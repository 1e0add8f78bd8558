import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Request, RequestHandler } from 'express';
import { GIT_ENV } from '../test-repo.ts';
import type { ForgeState } from './forge-state.ts';

const GIT_PATH = /^\/(.+?)(\.git)?(\/info\/refs|\/git-upload-pack|\/git-receive-pack)$/;

/** The token is the basic-auth password. Any non-empty username is accepted. */
export function presentedToken(request: Request): string | undefined {
  const basic = /^Basic (.+)/.exec(request.get('authorization') ?? '')?.[1];
  return basic && (/^[^:]+:(.*)/.exec(Buffer.from(basic, 'base64').toString())?.[1] ?? '');
}

/** The backend is started directly, because every process that the fake starts slows what it serves. */
async function runBackend(
  backend: string,
  env: NodeJS.ProcessEnv,
  request: Request,
): Promise<Buffer> {
  const input = await buffer(request);
  const child = spawn(backend, { env, stdio: ['pipe', 'pipe', 'ignore'] });
  child.stdin.on('error', () => undefined).end(input);
  const [output] = await Promise.all([buffer(child.stdout), once(child, 'close')]);
  return output;
}

function findBackend(): string {
  const folder = execFileSync('git', ['--exec-path'], { env: GIT_ENV }).toString().trim();
  return join(folder, 'git-http-backend');
}

/** Serves the repositories through the real `git http-backend`. */
export function serveGit(state: ForgeState): RequestHandler {
  // In protocol 2 a fetch first asks what the server can do, which is the same for every repository.
  let capabilities: Buffer | undefined;
  let backend: string | undefined;
  return async (request, response, next) => {
    const [, path = '', suffix, service = ''] = GIT_PATH.exec(request.path) ?? [];
    if (!path) return next();
    const query = request.url.split('?')[1] ?? '';
    if (!suffix && state.type === 'gitlab') {
      return response.redirect(301, `${state.url}/${path}.git${service}?${query}`);
    }

    const repo = state.repos.get(path);
    const token = presentedToken(request);
    const user = state.app.findUser(token);
    const isPush = request.url.includes('git-receive-pack');
    const isOpenToAll = token === undefined && !isPush && repo?.isVisibleTo(undefined);
    if (!user && !isOpenToAll)
      return response.set('www-authenticate', 'Basic realm="git"').sendStatus(401);
    if (!repo?.isVisibleTo(user))
      return response.status(404).type('text').send('Repository not found.');
    if (isPush && !user?.canWrite) return response.sendStatus(403);

    const env = {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: state.rootDir,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.get('git-protocol'),
      PATH_INFO: `/${path}.git${service}`,
      QUERY_STRING: query,
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.get('content-type'),
      HTTP_CONTENT_ENCODING: request.get('content-encoding'),
    };
    const asksCapabilities =
      query === 'service=git-upload-pack' && env.GIT_PROTOCOL === 'version=2';
    const output =
      (asksCapabilities && capabilities) ||
      (await runBackend((backend ??= findBackend()), env, request));
    if (asksCapabilities && !output.includes('Status: ')) capabilities = output;
    if (isPush) repo.notePush();

    const split = output.indexOf('\r\n\r\n');
    for (const [, name = '', value = ''] of output
      .toString('latin1', 0, split)
      .matchAll(/^(.+?): (.*)/gm)) {
      if (name === 'Status') response.status(Number.parseInt(value, 10));
      else response.setHeader(name, value);
    }
    return response.end(output.subarray(split + 4));
  };
}
