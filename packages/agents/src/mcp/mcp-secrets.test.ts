import { expect, test } from '@jest/globals';
import { listMcpSecrets } from './mcp-secrets.ts';

test.each([
  ['API_KEY', 'correct-horse', true],
  ['X', 'ghp_9fK2mQ7xL0pZ4rT8vB1n', true],
  ['DATABASE', 'postgres://app:hunter2-long@db/app', true],
  ['AWS_REGION', 'eu-central-1', false],
  ['PROJECT', 'acme/checkout-service', false],
  ['SITE', 'https://wiki.example.com/spaces/v2', false],
])('whether %s=%s is a secret: %s', (name, value, isSecret) => {
  expect(listMcpSecrets({ env: { [name]: value } }).includes(value)).toBe(isSecret);
});

test("a tool's own word on its config stands", () => {
  const env = { KEY_PREFIX: 'production', PHRASE: 'open sesame' };
  expect([...new Set(listMcpSecrets({ env, plain: ['KEY_PREFIX'] }))]).toEqual(['open sesame']);
});
