import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { createConnection } from 'node:net';
import { text } from 'node:stream/consumers';
import { connect as connectTls } from 'node:tls';
import { createOutbound, listen } from '@codeforge/runtime';
import { makeCertificate, serveOnLoopback } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { openEgress } from './open-egress.ts';
import { createRegistryAuthority } from './registry-authority.ts';
import { createUnconfined } from './unconfined.ts';

const sandbox = createUnconfined({ settings: { search_path: [] } }, '', {});
const portOf = ({ url }) => Number(new URL(url).port);
const KEY = { host: 'localhost', token: 'the-token' };

let authority, certificate, secure, securePort, plain, egress, seen, dialled;

const answer = (request, response) => void record(request, response);
async function record(request, response) {
  const { method, url, headers } = request;
  seen.push({ method, url, body: await text(request), ...headers });
  response.setHeader('set-cookie', 'session=1');
  if (url === '/moved') response.writeHead(302, { location: 'https://cdn.test/file' });
  response.end('answered');
}

beforeAll(async () => {
  certificate = await makeCertificate();
  authority = await createRegistryAuthority([certificate.pem]);
  secure = createServer({ cert: certificate.pem, key: readFileSync(certificate.keyFile) }, answer);
  securePort = await listen(secure, '127.0.0.1');
  plain = await serveOnLoopback(answer);
});
afterAll(() => Promise.all([plain.close(), secure.close().closeAllConnections()]));
beforeEach(() => void ([seen, dialled] = [[], []]));
afterEach(() => egress.close());

function optionsWith(keys, more) {
  return {
    allowHosts: ['localhost', 'localhost:8080', '127.0.0.1', 'cdn.test'],
    registries: { keys, authority },
    // Every name leads to the test's own servers.
    async connect(host, port) {
      dialled.push(`${host}:${port}`);
      return createConnection(port === 443 ? securePort : portOf(plain), '127.0.0.1');
    },
    ...more,
  };
}
const open = async (...args) => (egress = await openEgress(sandbox, optionsWith(...args)));
const dialProxy = () => createConnection(portOf(egress), '127.0.0.1');

async function openTunnel(address) {
  const socket = dialProxy();
  socket.write(`CONNECT ${address} HTTP/1.1\r\n\r\n`);
  const [reply] = await once(socket, 'data');
  if (!reply.includes(' 200 ')) throw new Error(`${reply}`);
  return socket;
}

/** Connects as a command would, trusting only the file that it is given. */
async function openTls(host = 'localhost', options = {}) {
  const ca = readFileSync(egress.env.SSL_CERT_FILE);
  const socket = connectTls({ socket: await openTunnel(`${host}:443`), host, ca, ...options });
  await once(socket, 'secureConnect');
  return socket;
}

function send(socket, line, headers = [], body = '') {
  const own = headers.some((header) => header.startsWith('host:')) ? [] : ['host: localhost'];
  socket.write([`${line} HTTP/1.1`, ...own, ...headers, '', body].join('\r\n'));
  return socket;
}
const ask = (socket, line, headers = [], body) =>
  text(send(socket, line, [...headers, 'connection: close'], body));

test.each(['GET', 'HEAD'])("%s gets the key in place of the client's own", async (method) => {
  await open([KEY]);
  const reply = await ask(await openTls(), `${method} /a?b`, ['authorization: Bearer own']);
  expect(seen).toMatchObject([{ method, url: '/a?b', authorization: 'Bearer the-token' }]);
  expect(reply).toMatch(/^HTTP\/1.1 200 /);
  expect(reply).not.toContain('session');
});

test.each(['PUT /a', 'DELETE /a', 'TRACE /a', 'POST /-/npm/v1/security/advisories/bulk'])(
  '%s goes without any credential',
  async (line) => {
    await open([KEY]);
    await ask(await openTls(), line, ['authorization: Bearer own', 'content-length: 2'], 'hi');
    expect(seen).toMatchObject([{ body: 'hi' }]);
    expect(seen[0].authorization).toBeUndefined();
  },
);

test('a read cannot be turned into a write, or sent to another host', async () => {
  await open([KEY]);
  const headers = ['host: other.test', 'x-forwarded-host: other.test', 'x-original-url: /b'];
  const write = ['x-http-method-override: PUT', 'content-length: 2'];
  await ask(
    await openTls('localhost', { servername: 'localhost' }),
    'GET //other.test/a',
    [...headers, ...write],
    'hi',
  );
  expect(await ask(await openTls(), 'GET https://other.test/a')).toMatch(/^HTTP\/1.1 400 /);
  expect(seen).toEqual([
    {
      method: 'GET',
      url: '//other.test/a',
      body: '',
      host: 'localhost',
      authorization: 'Bearer the-token',
      connection: 'keep-alive',
    },
  ]);
  expect(dialled).toEqual(['localhost:443']);
});

test('a redirect goes to the client, and its target is an untouched tunnel', async () => {
  await open([KEY]);
  expect(await ask(await openTls(), 'GET /moved')).toMatch(/^HTTP\/1.1 302 [^]*cdn.test\/file/);
  const cdn = await openTls('cdn.test', { checkServerIdentity: () => undefined });
  expect(cdn.getPeerCertificate().subject.CN).toBe('Test');
  await ask(cdn, 'GET /file');
  expect(seen.map(({ authorization }) => authorization)).toEqual(['Bearer the-token', undefined]);
});

test('each path gets the key with the longest prefix, or is left alone', async () => {
  const inner = { ...KEY, path_prefix: '/npm/acme', username: 'me' };
  await open([{ ...KEY, path_prefix: '/npm' }, inner]);
  for (const path of ['/npm/a', '/npm/acme/a', '/npm/../admin']) {
    await ask(await openTls('127.0.0.1'), `GET ${path}`, ['authorization: own']);
  }
  expect(seen.map(({ authorization }) => authorization)).toEqual([
    'Bearer the-token',
    `Basic ${btoa('me:the-token')}`,
    'own',
  ]);
});

test.each([
  [undefined, undefined],
  [true, 'Bearer the-token'],
])('with allow_http %s, plain HTTP gets %s', async (allow_http, expected) => {
  await open([{ ...KEY, host: 'localhost:8080', allow_http }]);
  await ask(dialProxy(), 'GET http://localhost:8080/a');
  await ask(await openTunnel('localhost:8080'), 'GET /a');
  await ask(dialProxy(), 'GET http://localhost/another-port');
  expect(seen.map(({ authorization }) => authorization)).toEqual([expected, expected, undefined]);
});

test.each([
  ['an unknown authority', 'localhost', async () => createRegistryAuthority([])],
  ["another host's name", 'cdn.test', async () => authority],
])('a registry whose certificate has %s is sent nothing', async (_, host, getAuthority) => {
  await open([], { registries: { keys: [{ ...KEY, host }], authority: await getAuthority() } });
  expect(await ask(await openTls(host), 'GET /a')).toMatch(/^HTTP\/1.1 502 .*network.ca_file/);
  expect(seen).toEqual([]);
});

test('the registry is reached through network.proxy', async () => {
  const company = await openEgress(sandbox, optionsWith([], { registries: undefined }));
  const { connect } = createOutbound({ network: { proxy: company.url, no_proxy: [] } });
  await open([KEY], { connect });
  await ask(await openTls(), 'GET /a').finally(() => company.close());
  expect([dialled, seen[0].authorization]).toEqual([['localhost:443'], 'Bearer the-token']);
});

test('a key opens no host', async () => {
  await open([{ ...KEY, host: 'closed.test' }]);
  await expect(openTunnel('closed.test:443')).rejects.toThrow(/403/);
  expect(dialled).toEqual([]);
});

test('requests share a connection, and narrowing takes first the key and then the tunnel', async () => {
  await open([KEY]);
  const socket = await openTls();
  await once(send(socket, 'GET /a'), 'data');
  egress.narrow(optionsWith([]));
  await once(send(socket, 'GET /b'), 'data');
  expect(seen.map(({ authorization }) => authorization)).toEqual(['Bearer the-token', undefined]);
  expect(dialled).toHaveLength(1);
  egress.narrow(optionsWith([], { allowHosts: ['cdn.test'] }));
  await once(socket.resume(), 'close');
});

test("a client that rejects the proxy's certificate, or hangs up, leaves the proxy working", async () => {
  await open([KEY]);
  await expect(openTls('localhost', { ca: certificate.pem })).rejects.toThrow(/certificate/);
  (await openTunnel('localhost:443')).resetAndDestroy();
  await once((await openTunnel('localhost:443')).end(), 'close');
  await once((await openTunnel('localhost:443')).end('\u0016no handshake').resume(), 'close');
  expect(await ask(await openTls(), 'GET /a')).toContain('answered');
});

test('a command is given certificates and no private key, and closing removes them', async () => {
  await open([KEY]);
  const bundle = () => readFileSync(egress.env.NODE_EXTRA_CA_CERTS, 'utf8');
  expect(new Set(bundle().match(/BEGIN [A-Z ]+/g))).toEqual(new Set(['BEGIN CERTIFICATE']));
  await egress.close();
  expect(bundle).toThrow(/ENOENT/);
});
