import { once } from 'node:events';
import { createConnection } from 'node:net';
import { text } from 'node:stream/consumers';
import { isHostAllowed } from '@codeforge/runtime';
import { serveOnLoopback } from '@codeforge/testkit';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createEgressProxy } from './egress-proxy.ts';
import { createUnconfined } from './unconfined.ts';

const portOf = ({ url }) => Number(new URL(url).port);

let site, proxy, bridge, asked, refused;
beforeEach(async () => {
  [asked, refused] = [[], []];
  site = await serveOnLoopback((request, response) => {
    const { method, url, headers } = request;
    void text(request).then((body) => response.end(`${method} ${headers.host}${url} ${body}`));
  });
  proxy = createEgressProxy({
    allowHosts: ['*.site.test', 'down.test'],
    onRefused: (address) => refused.push(address),
    // Every name leads to the test's own server.
    async connect(host, port) {
      asked.push(`${host}:${port}`);
      if (host === 'down.test') throw new Error('no route');
      return createConnection(portOf(site), '127.0.0.1');
    },
  });
  bridge = await createUnconfined({ settings: { search_path: [] } }, '', {}).openBridge(proxy, 0);
});
afterEach(() => Promise.all([bridge.close(), site.close()]));

function send(lines) {
  const socket = createConnection(portOf(bridge), '127.0.0.1');
  socket.write(lines.join('\r\n'));
  return socket;
}
const ask = (line) => text(send([`${line} HTTP/1.1`, 'host: x', 'connection: close', '', '']));

test('a plain request goes to the host of its URL, whatever its Host header says', async () => {
  const head = ['POST http://a.site.test/p?q HTTP/1.1', 'host: other.test', 'connection: close'];
  const answer = await text(send([...head, 'content-length: 2', '', 'hi']));
  expect(answer).toMatch(/^HTTP\/1.1 200 [^]*POST a.site.test\/p\?q hi/);
  expect(asked).toEqual(['a.site.test:80']);
});

test('a tunnel carries what was sent right behind the CONNECT', async () => {
  const inner = ['GET /in HTTP/1.1', 'host: h', 'connection: close', '', ''];
  const answer = await text(send(['CONNECT a.site.test:443 HTTP/1.1', '', ...inner]));
  expect(answer).toMatch(/^HTTP\/1.1 200 Connection Established[^]*GET h\/in/);
  expect(asked).toEqual(['a.site.test:443']);
});

test.each([
  ['CONNECT other.test:443', 'other.test:443'],
  ['CONNECT a.site.test:22', 'a.site.test:22'],
  ['GET http://a.site.test@other.test/', 'other.test:80'],
])('%s is refused before any connection', async (line, address) => {
  expect(await ask(line)).toMatch(/^HTTP\/1.1 403 [^]*allow_hosts/);
  expect({ asked, refused }).toEqual({ asked: [], refused: [address] });
});

test.each([
  ['CONNECT down.test:443', /^HTTP\/1.1 502 [^]*no route/],
  ['GET http://down.test/', /^HTTP\/1.1 502 [^]*no route/],
  ['GET /path', /^HTTP\/1.1 400 [^]*this is a proxy/],
])('%s gets its cause', async (line, answer) => {
  expect(await ask(line)).toMatch(answer);
});

test('closing the bridge ends an open tunnel', async () => {
  const socket = send(['CONNECT a.site.test:443 HTTP/1.1', '', '']);
  await once(socket, 'data');
  await Promise.all([bridge.close(), once(socket.resume(), 'close')]);
  expect(socket.destroyed).toBe(true);
});

test.each([
  ['a.test', 'A.test.', 443, true],
  ['a.test', 'b.a.test', 443, false],
  ['a.test:8443', 'a.test', 8443, true],
  ['a.test:8443', 'a.test', 443, false],
  ['*.a.test', 'a.test', 443, false],
  ['[::1]', '[::1]', 80, true],
  ['[::1]:81', '[::1]', 81, true],
])('%s for %s port %d: %s', (pattern, host, port, expected) => {
  expect(isHostAllowed([pattern], host, port)).toBe(expected);
});

test('a wildcard takes subdomains, and no look-alike', async () => {
  await fc.assert(
    fc.property(fc.domain(), fc.stringMatching(/^[a-z]{1,8}$/), (domain, label) => {
      const hosts = [`${label}.${domain}`, `${label}${domain}`, `x.${domain}.0${label}`];
      const verdicts = hosts.map((host) => isHostAllowed([`*.${domain}`], host, 443));
      expect(verdicts).toEqual([true, false, false]);
    }),
  );
});

test('narrowing ends the tunnels that the new rules forbid, and only those', async () => {
  const [kept, ended] = ['a', 'b'].map((name) =>
    send([`CONNECT ${name}.site.test:443 HTTP/1.1`, '', '']),
  );
  await Promise.all([once(kept, 'data'), once(ended, 'data')]);
  proxy.narrow({ allowHosts: ['a.site.test'] });
  await once(ended.resume(), 'close');
  kept.write('GET /still HTTP/1.1\r\nhost: h\r\nconnection: close\r\n\r\n');
  expect(await text(kept)).toContain('GET h/still');
  expect(await ask('CONNECT b.site.test:443')).toMatch(/^HTTP\/1.1 403 /);
});
