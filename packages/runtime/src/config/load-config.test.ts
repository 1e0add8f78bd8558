import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { loadConfig } from './load-config.ts';

function load(yaml, env = {}) {
  const cwd = scratchDir('config');
  if (yaml !== undefined) writeFileSync(join(cwd, 'codeforge.yaml'), yaml);
  return loadConfig(env, cwd);
}

test('the environment wins over the file, and the file over the defaults', () => {
  const { config } = load('server:\n  port: 1\n  host: 0.0.0.0\n', { CODEFORGE_SERVER__PORT: '2' });
  expect(config.server).toMatchObject({ port: 2, host: '0.0.0.0' });
  expect(config.workers.concurrency).toBe(3);
});

const YAML = '# café\nserver:\n  port: 81\ngit:\n  allow_file_urls: True\n';

test.each([
  ['a byte-order mark', `\uFEFF${YAML}`],
  ['CRLF', YAML.replaceAll('\n', '\r\n')],
  ['CR', YAML.replaceAll('\n', '\r')],
  ['UTF-16LE', Buffer.from(`\uFEFF${YAML}`, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(YAML, 'utf16le').swap16()],
])('a file with %s is read', (_, bytes) => {
  expect(load(bytes).config).toMatchObject({
    server: { port: 81 },
    git: { allow_file_urls: true },
  });
});

test('a secret that looks like a number stays as it was typed, and an empty section is unset', () => {
  const { config } = load('redis:\nserver:\n  auth_token: 0123e4\n  public_url:\n');
  expect(config.server.auth_token).toBe('0123e4');
  expect(config.redis.url).toBeUndefined();
});

test.each([
  ['server:\n  prot: 1\n', {}, 'server.prot: is not known'],
  ['server: 3\n', { CODEFORGE_SERVER__PORT: '1' }, 'server: '],
  ['server:\n  port: [1\n', {}, 'codeforge.yaml, line 3'],
  ['server:\n  auth_token: !abc\n', {}, 'needs quotes'],
  ['server:\n  auth_token: *abc\n', {}, 'needs quotes'],
  ['server:\n  auth_token: &abc\n', {}, 'needs quotes'],
  ['just words', {}, 'must hold settings'],
  ['', { CODEFORGE_WORKERS__CONCURRENCY: 'many' }, 'workers.concurrency: must be a whole number'],
  ['', { CODEFORGE_ENCRYPTION__KEY: 'c2hvcnQ=' }, 'encryption.key: must be 32 bytes'],
  ['', { CODEFORGE_FORGES__CORP__URL: 'https://corp.example' }, 'forges.corp.type: is required'],
  ['', { CODEFORGE_CONFIG: 'elsewhere.yaml' }, 'cannot read'],
])('%j with %j stops the start and names the cause', (yaml, env, message) => {
  expect(() => load(yaml, env)).toThrow(message);
});

test('an unknown variable only warns', () => {
  const { unknownVariables, config } = load(undefined, { CODEFORGE_PORT: 'tcp://10.0.0.1:80' });
  expect(unknownVariables).toEqual(['CODEFORGE_PORT']);
  expect(config.server.port).toBe(8080);
});

test('the public forges are there by default, beside those that are named', () => {
  const { config } = load('forges:\n  corp:\n    type: gitlab\n', {
    CODEFORGE_FORGES__CORP__URL: 'https://Corp.example:8443/gitlab/',
  });
  expect(config.forges.map(({ name, type, url }) => [name, type, url])).toEqual([
    ['github', 'github', 'https://github.com'],
    ['gitlab', 'gitlab', 'https://gitlab.com'],
    ['corp', 'gitlab', 'https://corp.example:8443/gitlab'],
  ]);
});

test("a vendor's variable serves only where the setting is unset", () => {
  const env = { ANTHROPIC_API_KEY: 'vendor-a', OPENAI_API_KEY: 'vendor-o' };
  const { cli } = load('cli:\n  codex:\n    api_key: own\n', env).config;
  expect([cli.claude_code.api_key, cli.codex.api_key]).toEqual(['vendor-a', 'own']);
});
