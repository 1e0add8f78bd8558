import { randomUUID } from 'node:crypto';
import { buffer, json } from 'node:stream/consumers';
import type { Request, RequestHandler, Response } from 'express';
import { z } from 'zod';
import type { FakeRepo } from './fake-repo.ts';
import type { ForgeState } from './forge-state.ts';
import { presentedToken } from './git-http.ts';
import { lfsOid } from './lfs-pointer.ts';

// Written from Git LFS's docs/api/batch.md and docs/api/basic-transfers.md.

const MEDIA_TYPE = 'application/vnd.git-lfs+json';
const BATCH_PATH = /^\/(.+)\.git\/info\/lfs\/objects\/batch$/;
const ACTION_PATH = /^\/lfs-storage\/(download|upload|verify)\/([0-9a-f]{64})$/;
const METHODS: Record<string, string> = { download: 'GET', upload: 'PUT', verify: 'POST' };

const LfsObject = z.object({ oid: z.string().regex(/^[0-9a-f]{64}$/), size: z.int().min(0) });
const Batch = z.object({
  operation: z.enum(['download', 'upload']),
  transfers: z
    .array(z.string())
    .refine((names) => names.includes('basic'))
    .optional(),
  objects: z.array(LfsObject).max(100),
});

function refuse(response: Response, status: number, message: string): Response {
  return response.status(status).type(MEDIA_TYPE).json({ message });
}

function speaksLfs(request: Request): boolean {
  return ['accept', 'content-type'].every((name) => request.get(name)?.startsWith(MEDIA_TYPE));
}

/** Serves each repository's LFS objects. A transfer needs the header that the batch answer gave for it. */
export function serveLfs(state: ForgeState): RequestHandler {
  const grants = new Map<string, { repo: FakeRepo; path: string }>();

  function grant(repo: FakeRepo, name: string, oid: string): object {
    const path = `/lfs-storage/${name}/${oid}`;
    const authorization = `RemoteAuth ${randomUUID()}`;
    grants.set(authorization, { repo, path });
    const href = (repo.lfsStorageUrl ?? state.url) + path;
    return { [name]: { href, header: { Authorization: authorization }, expires_in: 3600 } };
  }

  async function answerBatch(
    path: string,
    request: Request,
    response: Response,
  ): Promise<Response> {
    if (!speaksLfs(request)) return refuse(response, 406, 'Not Acceptable');
    const batch = Batch.safeParse(await json(request)).data;
    if (!batch) return refuse(response, 422, 'Validation error');
    const repo = state.repos.get(path);
    const token = presentedToken(request);
    const user = state.app.findUser(token);
    const isUpload = batch.operation === 'upload';
    if (!user && (token !== undefined || isUpload || !repo?.isVisibleTo(undefined)))
      return refuse(
        response.set('lfs-authenticate', 'Basic realm="Git LFS"'),
        401,
        'Credentials needed',
      );
    if (!repo?.isVisibleTo(user)) return refuse(response, 404, 'Not found');
    if (isUpload && !user?.canWrite) return refuse(response, 403, 'Write access is needed');

    const objects = batch.objects.map(({ oid, size }) => {
      const isStored = repo.lfsObjects.has(oid);
      if (isUpload && isStored) return { oid, size };
      if (!isUpload && !isStored)
        return { oid, size, error: { code: 404, message: 'Object does not exist' } };
      const actions = isUpload
        ? { ...grant(repo, 'upload', oid), ...grant(repo, 'verify', oid) }
        : grant(repo, 'download', oid);
      return { oid, size, authenticated: true, actions };
    });
    return response.type(MEDIA_TYPE).json({ transfer: 'basic', objects });
  }

  return async (request, response, next) => {
    const repoPath = BATCH_PATH.exec(request.path)?.[1];
    if (repoPath && request.method === 'POST') return answerBatch(repoPath, request, response);
    const [, name = '', oid = ''] = ACTION_PATH.exec(request.path) ?? [];
    if (METHODS[name] !== request.method) return next();
    const granted = grants.get(request.get('authorization') ?? '');
    if (granted?.path !== request.path) return refuse(response, 403, 'Forbidden');

    const { lfsObjects } = granted.repo;
    if (name === 'download')
      return response.type('application/octet-stream').end(lfsObjects.get(oid));
    if (name === 'verify') {
      const sent = speaksLfs(request) ? LfsObject.safeParse(await json(request)).data : undefined;
      const isStored = sent?.oid === oid && lfsObjects.get(oid)?.length === sent.size;
      return isStored ? response.end() : refuse(response, 404, 'Object does not exist');
    }
    const content = await buffer(request);
    if (lfsOid(content) !== oid) return refuse(response, 422, 'The content has another oid');
    lfsObjects.set(oid, content);
    return response.end();
  };
}
