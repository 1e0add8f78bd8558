import { expect, test } from '@jest/globals';
import { hideLiterals, refuseHidden, withoutSecrets } from './hide-secrets.ts';

test.each([
  { url: 'https://chat.example/api/webhooks/1/SECRET' },
  { url: 'https://hooks.chat.example/services/SECRET' },
  { url: 'https://u:SECRET@a.example/{{.Params.a}}?token=SECRET' },
  { headers: { 'X-Auth': 'SECRET' }, env: { AWS_ACCESS_KEY_ID: 'SECRET' } },
  { tools: [{ name: 'jira', config: { phrase: 'SECRET' } }], access_token: 'SECRET' },
])('%j is hidden, and is not taken back so', (config) => {
  expect(JSON.stringify(hideLiterals(config))).not.toContain('SECRET');
  expect(() => refuseHidden(hideLiterals(config))).toThrow('is hidden');
});

test("templates and keys' names are shown as they are", () => {
  const config = {
    url: 'https://a.example/?key={{.Params.k}}&a=1',
    provider_key: 'bot',
    access_token: '{{.Params.t}}',
  };
  expect(hideLiterals(config)).toEqual(config);
});

test('a run works with every parameter but the secret ones', () => {
  const values = {
    urls: 'https://a.example/?key=1,https://b.example',
    scan_secrets: 'false',
    api_token: 'x',
  };
  const parameters = Object.keys(values).map((name) => ({ name }));
  expect(withoutSecrets({ parameters }, values)).toEqual({ ...values, api_token: '***' });
});
