import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { findRegistryKey, listAllowedOrigins, listSetupHosts } from './registry-keys.ts';

const isSent = (key, url) => findRegistryKey([key], new URL(url)) !== undefined;

test.each([
  [{ host: 'r.test' }, 'https://R.test.:443/a', true],
  [{ host: 'r.test:443' }, 'https://r.test/a', true],
  [{ host: 'r.test' }, 'https://r.test:8443/a', false],
  [{ host: 'r.test' }, 'https://a.r.test/a', false],
  [{ host: 'r.test' }, 'http://r.test/a', false],
  [{ host: 'r.test', allow_http: true }, 'http://r.test/a', true],
  [{ host: 'r.test', allow_http: true }, 'http://r.test:443/a', false],
  [{ host: 'localhost:4873' }, 'https://127.0.0.1:4873/a', true],
  [{ host: 'r.test', path_prefix: '/@acme' }, 'https://r.test/@acme%2Fui', true],
  [{ host: 'r.test', path_prefix: '/@acme' }, 'https://r.test/%40acme/ui/-/ui-1.0.0.tgz', true],
  [{ host: 'r.test', path_prefix: '/@acme' }, 'https://r.test/@acme-two/ui', false],
  [{ host: 'r.test', path_prefix: '/p/a%2Fb' }, 'https://r.test/p/a%2fb/%zz', true],
])('%j is sent to %s: %s', (key, url, expected) => {
  expect(isSent(key, url)).toBe(expected);
});

test('no spelling of ".." takes a key out of its prefix', async () => {
  const dot = fc.constantFrom('.', '%2e', '%2E', '%252e');
  const slash = fc.constantFrom('/', '%2f', '%252F', '\\', '%5c');
  const key = { host: 'r.test', path_prefix: '/npm' };
  await fc.assert(
    fc.property(slash, dot, dot, fc.constantFrom('', ';x'), slash, (...parts) => {
      expect(isSent(key, `https://r.test/npm${parts.map(String).join('')}admin`)).toBe(false);
    }),
  );
});

test('the preset opens the public registries to set-up, beside the other hosts', () => {
  const hosts = listSetupHosts({ allow_hosts: ['a.test'], setup_hosts: ['public_registries'] });
  const isOpen = (host) => listAllowedOrigins({ host }, hosts).length > 0;
  const names = ['a.test', 'registry.npmjs.org', 'sum.golang.org', 'public_registries', 'b.test'];
  expect(names.map(isOpen)).toEqual([true, true, true, false, false]);
});
