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
  ['server:\n\n  port: eighty\n', {}, 'server.port: must be a port number (line 3)'],
  ['server:\n  auth_token: "${UNSET_VARIABLE}"\n', {}, 'set CODEFORGE_SERVER__AUTH_TOKEN to it'],
  ['server:\n  auth_token: ${TOKEN:-abc}\n', {}, 'server.auth_token: holds the name of a variable'],
  ['server:\n  auth_token: $ADMIN_TOKEN\n', {}, 'holds the name of a variable'],
  ['server:\n  auth_token: {{ .Values.token }}\n', {}, 'line 2: put a value with "{{" in quotes'],
  ['database:\n  url: postgres://u:${PASSWORD}@db/x\n', {}, 'database.url: holds the name'],
  ['', { CODEFORGE_SERVER__AUTH_TOKEN: '$(TOKEN)' }, 'holds the name of a variable'],
  ['tasks:\n  max_timeout: soon\n', {}, 'tasks.max_timeout: must be a whole number'],
  ['webhooks:\n  retry_count: -1\n', {}, 'webhooks.retry_count: must be a whole number'],
  ['redis:\n  prefix: "a b:"\n', {}, 'redis.prefix: may hold only'],
  ['just words', {}, 'must hold settings'],
  ['', { CODEFORGE_WORKERS__CONCURRENCY: 'many' }, 'workers.concurrency: must be a whole number'],
  ['', { CODEFORGE_ENCRYPTION__KEY: 'c2hvcnQ=' }, 'encryption.key: must be 32 bytes'],
  ['', { CODEFORGE_FORGES__CORP__URL: 'https://corp.example' }, 'forges.corp.type: is required'],
  ['', { CODEFORGE_CONFIG: 'elsewhere.yaml' }, 'cannot read'],
])('%j with %j stops the start and names the cause', (yaml, env, message) => {
  expect(() => load(yaml, env)).toThrow(message);
});

test.each([
  ['tasks:\n  default_timeout: 300', {}, { tasks: { default_timeout_seconds: 300 } }],
  ['tasks:\n  max_timeout: 1h30m', {}, { tasks: { max_timeout_seconds: 5400 } }],
  ['tasks:\n  max_timeout: 1800', {}, { tasks: { max_timeout_seconds: 1800 } }],
  ['tasks:\n  max_timeout:', {}, { tasks: { max_timeout_seconds: 21_600 } }],
  [
    'tasks: {max_timeout: 7000, max_timeout_seconds: 8000}',
    {},
    { tasks: { max_timeout_seconds: 8000 } },
  ],
  [
    'tasks:\n  max_timeout_seconds: 8000',
    { CODEFORGE_TASKS__MAX_TIMEOUT: '7000' },
    { tasks: { max_timeout_seconds: 7000 } },
  ],
  ['webhooks:\n  retry_count: 3', {}, { webhooks: { max_attempts: 4 } }],
  ['webhooks:\n  retry_count: 0', {}, { webhooks: { max_attempts: 1 } }],
  ['redis:\n  prefix: "codeforge:"', {}, { redis: { prefix: 'codeforge' } }],
  ['git:\n  allow_file_urls: yes', {}, { git: { allow_file_urls: true } }],
  ['code_review:\n  allowed_models: 4.10', {}, { code_review: { allowed_models: ['4.10'] } }],
  ['code_review:\n  allowed_models: a, b', {}, { code_review: { allowed_models: ['a', 'b'] } }],
  ['server:\n  auth_token: pa$$w0rd{1}', {}, { server: { auth_token: 'pa$$w0rd{1}' } }],
])('%j with %j is taken as it was meant', (yaml, env, config) => {
  expect(load(yaml, env)).toMatchObject({ config, warnings: [], unknownVariables: [] });
});

test.each([
  ['sqlite:\n  path: /data/codeforge.db', {}],
  ['', { CODEFORGE_SQLITE__PATH: '/data/codeforge.db' }],
])('a setting with no meaning here gets a warning that says so: %j %j', (yaml, env) => {
  expect(load(yaml, env).warnings).toEqual([expect.stringMatching(/^sqlite.path has no meaning/)]);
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
