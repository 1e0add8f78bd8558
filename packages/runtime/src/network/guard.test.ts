import { once } from 'node:events';
import { serveOnLoopback, startReceiver } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { isAllowed, isPlainlyForbidden } from './address-rules.ts';
import { getPermittedAddresses } from './guard.ts';
import { createOutbound } from './outbound.ts';

// The rules are tested as pure functions. The only connections are to this file's own servers.

const hostOf = (host) => new URL(`http://${host}/`).hostname;

test.each([
  '127.0.0.1',
  '127.1',
  '0x7f.0.0.1',
  '2130706433',
  '0.0.0.0',
  'localhost',
  'app.localhost.',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.0.9',
  '100.64.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '[::1]',
  '[::]',
  '[fd00::1]',
  '[fe80::1]',
  '[::ffff:10.0.0.1]',
  '[::10.0.0.1]',
  '[64:ff9b::a00:1]',
  '[2002:a00:1::]',
])('%s is private', (host) => expect(isPlainlyForbidden([], hostOf(host))).toBe(true));

test.each([
  '93.184.216.34',
  '172.32.0.1',
  '[2606:4700::1]',
  '[::ffff:93.184.216.34]',
  'localhost.example',
])('%s is not', (host) => expect(isPlainlyForbidden([], hostOf(host))).toBe(false));

test('a rule covers its range, address or name, and nothing beside it', () => {
  const rules = ['10.1.0.0/16', 'fd00::1', 'Git.corp', '*.lab'];
  const covered = ['10.1.9.9', '::ffff:10.1.0.1', '[fd00:0::1]', 'git.corp', 'a.b.lab'];
  const others = ['10.2.0.1', 'fd00::2', 'evilgit.corp', 'git.corp.example', 'lab', 'notlab'];
  expect([...covered, ...others].filter((host) => isAllowed(rules, host))).toEqual(covered);
});

test('a name is judged by what it resolves to, and keeps only its public addresses', async () => {
  const resolve = (addresses) => getPermittedAddresses([], 'name.example', async () => addresses);
  expect(await resolve(['10.0.0.1', '93.184.216.34'])).toEqual(['93.184.216.34']);
  await expect(resolve(['10.0.0.1', '::1'])).rejects.toThrow('network.allow_private');
});

function outbound(allow_private) {
  const lookups = [];
  const resolve = async (host) => lookups.push(host) && ['127.0.0.1'];
  return { ...createOutbound({ network: { allow_private, no_proxy: [] } }, resolve), lookups };
}

test("a user's URL reaches a private server only where that is allowed, and the operator's always", async () => {
  const receiver = await startReceiver();
  const named = receiver.url.replace('127.0.0.1', 'name.invalid');
  const port = Number(new URL(named).port);
  const [strict, lenient] = [outbound([]), outbound(['127.0.0.0/8'])];

  for (const url of [receiver.url, named])
    await expect(strict.guarded.fetch(url)).rejects.toThrow('private address');
  await expect(strict.guarded.connect('name.invalid', port)).rejects.toThrow('private address');
  expect(receiver.received).toEqual([]);

  expect((await strict.fetch(receiver.url)).status).toBe(200);
  // The name does not exist in DNS, so these requests must have used the address that was checked.
  expect((await lenient.guarded.fetch(named)).status).toBe(200);
  await once((await lenient.guarded.connect('name.invalid', port)).destroy(), 'close');
  expect(lenient.lookups).toHaveLength(2);
  await receiver.close();
});

test('a redirect is never followed, even when the caller asks', async () => {
  const receiver = await startReceiver();
  const mover = await serveOnLoopback((_, response) =>
    response.writeHead(307, { location: receiver.url }).end(),
  );
  expect(
    (await outbound(['127.0.0.1']).guarded.fetch(mover.url, { redirect: 'follow' })).status,
  ).toBe(307);
  expect(receiver.received).toEqual([]);
  await Promise.all([mover.close(), receiver.close()]);
});
