import { createHash } from 'node:crypto';
import { cp, mkdir, realpath, symlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { execa } from 'execa';
import which from 'which';
import { serveOnLoopback, type LoopbackServer } from '../loopback.ts';
import { scratchDir } from '../scratch.ts';

export interface NodeMirror extends LoopbackServer {
  /** The variables that make mise install Node from this mirror, which signs nothing. */
  env: Record<string, string>;
  /** The paths that were asked for. */
  requests: string[];
}

export function findMise(): string | undefined {
  return which.sync('mise', { nothrow: true }) ?? undefined;
}

/** Packs the running Node, with the host's npm, in the layout of a release. */
async function packRelease(name: string): Promise<Buffer> {
  const dir = scratchDir('node-release');
  const npm = dirname(dirname(await realpath(await which('npm'))));
  await mkdir(join(dir, name, 'bin'), { recursive: true });
  await cp(process.execPath, join(dir, name, 'bin/node'));
  await cp(npm, join(dir, name, 'lib/node_modules/npm'), { recursive: true, dereference: true });
  await symlink('../lib/node_modules/npm/bin/npm-cli.js', join(dir, name, 'bin/npm'));
  const options = {
    cwd: dir,
    encoding: 'buffer',
    maxBuffer: 2 ** 30,
    stripFinalNewline: false,
  } as const;
  const { stdout } = await execa('tar', ['-c', name], options);
  return promisify(gzip)(stdout, { level: 0 });
}

/** Serves one release in the layout of nodejs.org/dist: the version that runs the tests. */
export async function startNodeMirror(): Promise<NodeMirror> {
  const { version, platform, arch, release } = process;
  const name = `node-${version}-${platform}-${arch}`;
  const tarball = await packRelease(name);
  const checksum = createHash('sha256').update(tarball).digest('hex');
  const entry = {
    version,
    date: '2026-01-01',
    files: [`${platform}-${arch}`],
    lts: release.lts ?? false,
  };
  const files = new Map<string, string | Buffer>([
    ['/index.json', JSON.stringify([entry])],
    [`/${version}/SHASUMS256.txt`, `${checksum}  ${name}.tar.gz\n`],
    [`/${version}/${name}.tar.gz`, tarball],
  ]);
  const requests: string[] = [];
  const server = await serveOnLoopback(({ url = '' }, response) => {
    requests.push(url);
    response.statusCode = files.has(url) ? 200 : 404;
    response.end(files.get(url));
  });
  const env = { MISE_NODE_MIRROR_URL: `${server.url}/`, MISE_NODE_GPG_VERIFY: '0' };
  return { ...server, env, requests };
}
