import { hash, randomUUID } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createServer, request as sendRequest, type RequestListener } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { listen } from '@codeforge/runtime';
import { execa } from 'execa';
import { z } from 'zod';
import { cleanEnv, scratchDir } from '../scratch.ts';
import { waitFor } from '../wait-for.ts';
import type { Certificate } from './certificate.ts';
import { findSteadyPort } from './steady-port.ts';

export interface RegistryOptions {
  /** Serves HTTPS with this certificate. */
  certificate?: Certificate;
  /** Demands a login for reads too. Publishing always needs one. */
  isPrivate?: boolean;
}

export interface PackageManifest {
  name: string;
  version: string;
  [field: string]: unknown;
}

export interface RegistryRequest {
  method: string;
  path: string;
  authorization: string | undefined;
  status: number;
}

export interface NpmRegistry extends AsyncDisposable {
  url: string;
  /** As `sandbox.allow_hosts` and a registry key take it. */
  host: string;
  /** The registry's one user, who may read and publish. */
  login: { username: string; password: string; token: string };
  /** The requests to `url` that have been answered. Those of `publish` are not among them. */
  requests: RegistryRequest[];
  /** Counts the tarballs that have been served. */
  countDownloads(): number;
  publish(manifest: PackageManifest, files?: Record<string, string>): Promise<void>;
  publishTarball(manifest: PackageManifest, tarball: Buffer): Promise<void>;
  close(): Promise<void>;
}

/** Runs Verdaccio with no uplink, so that it has only what is published to it. */
async function runVerdaccio(isPrivate: boolean): Promise<{ url: string; stop(): Promise<void> }> {
  const dir = scratchDir('verdaccio');
  const port = await findSteadyPort();
  const config = {
    storage: join(dir, 'storage'),
    listen: `127.0.0.1:${port}`,
    auth: { htpasswd: { file: join(dir, 'htpasswd'), algorithm: 'sha1' } },
    uplinks: {},
    packages: {
      '**': { access: isPrivate ? '$authenticated' : '$all', publish: '$authenticated' },
    },
    web: { enable: false },
    max_body_size: '200mb',
    log: { type: 'stdout', format: 'json', level: 'fatal' },
  };
  await writeFile(join(dir, 'config.yaml'), JSON.stringify(config));
  const main = createRequire(import.meta.url).resolve('verdaccio');
  const program = join(dirname(main), '../bin/verdaccio');
  const server = execa(process.execPath, [program, '--config', 'config.yaml'], {
    cwd: dir,
    env: cleanEnv(),
    extendEnv: false,
    reject: false,
    all: true,
  });
  const url = `http://127.0.0.1:${port}`;
  await Promise.race([
    waitFor('the registry to start', () => fetch(`${url}/-/ping`).catch(() => undefined)),
    server.then(({ all }) => Promise.reject(new Error(`the registry exited: ${all}`))),
  ]);
  return {
    url,
    async stop() {
      server.kill('SIGKILL');
      await server;
    },
  };
}

async function put(url: string, body: object, token?: string): Promise<unknown> {
  const response = await fetch(url, {
    method: 'PUT',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`PUT ${url} got ${response.status}: ${await response.text()}`);
  return response.json();
}

async function pack(files: Record<string, string>): Promise<Buffer> {
  const dir = scratchDir('package');
  for (const [name, text] of Object.entries(files)) {
    const path = join(dir, 'package', name);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  }
  await execa('tar', ['-czf', 'package.tgz', 'package'], { cwd: dir });
  return readFile(join(dir, 'package.tgz'));
}

/** Builds the document that `npm publish` sends. */
function describeRelease(manifest: PackageManifest, tarball: Buffer, url: string): object {
  const { name, version } = manifest;
  const file = `${name}-${version}.tgz`;
  const dist = {
    integrity: `sha512-${hash('sha512', tarball, 'base64')}`,
    shasum: hash('sha1', tarball),
    tarball: `${url}/${name}/-/${file}`,
  };
  const data = tarball.toString('base64');
  return {
    _id: name,
    name,
    'dist-tags': { latest: version },
    versions: { [version]: { ...manifest, _id: `${name}@${version}`, dist } },
    _attachments: {
      [file]: { content_type: 'application/octet-stream', data, length: tarball.length },
    },
  };
}

/** Starts a real npm registry on loopback, behind a relay that ends TLS and records each request. */
export async function startRegistry(options: RegistryOptions = {}): Promise<NpmRegistry> {
  const { certificate, isPrivate = false } = options;
  const scheme = certificate ? 'https' : 'http';
  const verdaccio = await runVerdaccio(isPrivate);
  const [username, password] = ['builder', `made-up ${randomUUID()}`];
  const user = { name: username, password };
  const { token } = z
    .object({ token: z.string() })
    .parse(await put(`${verdaccio.url}/-/user/org.couchdb.user:${username}`, user));

  const requests: RegistryRequest[] = [];
  const relay: RequestListener = (request, response) => {
    const { method = '', url: path = '' } = request;
    const headers = { ...request.headers, 'x-forwarded-proto': scheme };
    const outgoing = sendRequest(
      verdaccio.url,
      { method, path, headers, agent: false },
      (answer) => {
        const status = answer.statusCode ?? 502;
        requests.push({ method, path, status, authorization: headers.authorization });
        answer.pipe(response.writeHead(status, answer.headers));
      },
    );
    request.pipe(outgoing.on('error', () => response.destroy()));
  };
  const server = certificate
    ? createTlsServer({ cert: certificate.pem, key: await readFile(certificate.keyFile) }, relay)
    : createServer(relay);
  server.keepAliveTimeout = 0;
  const host = `127.0.0.1:${await listen(server, '127.0.0.1')}`;
  const url = `${scheme}://${host}`;

  async function publishTarball(manifest: PackageManifest, tarball: Buffer): Promise<void> {
    const path = manifest.name.replace('/', '%2f');
    await put(`${verdaccio.url}/${path}`, describeRelease(manifest, tarball, url), token);
  }
  async function close(): Promise<void> {
    server.close().closeAllConnections();
    await verdaccio.stop();
  }
  return {
    url,
    host,
    login: { username, password, token },
    requests,
    countDownloads: () =>
      requests.filter(
        ({ method, path, status }) => method === 'GET' && path.endsWith('.tgz') && status === 200,
      ).length,
    publish: async (manifest, files) =>
      publishTarball(manifest, await pack({ ...files, 'package.json': JSON.stringify(manifest) })),
    publishTarball,
    close,
    [Symbol.asyncDispose]: close,
  };
}
