import { unescape } from 'node:querystring';
import type { McpServer } from '@codeforge/contract';

/** `user:password` as Basic authentication sends it, if the URL holds any. */
export function basicCredentials({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64');
}

function secretsInUrl(url: URL): string[] {
  const login = url.password || url.username;
  return [login, unescape(login), basicCredentials(url) ?? '', ...url.searchParams.values()];
}

/** Every spelling in which a server's secrets may turn up. `plain` names values that are none. */
export function listMcpSecrets(server: McpServer & { plain?: string[] }): string[] {
  const { env = {}, headers = {}, url, plain = [] } = server;
  const values = [...Object.entries(env), ...Object.entries(headers)]
    .filter(([name]) => !plain.includes(name))
    .flatMap(([, value]) => [value, value.replace(/^(bearer|basic|token) +/i, '')]);
  return [...values, ...(url ? secretsInUrl(new URL(url)) : [])].flatMap((secret) => [
    secret,
    JSON.stringify(secret).slice(1, -1),
  ]);
}
