import { unescape } from 'node:querystring';
import type { McpServer } from '@codeforge/contract';

/**
 * Returns the URL's `user:password` encoded for Basic authentication, if the URL has credentials.
 */
export function basicCredentials({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64');
}

const SECRET_NAME = /token|key|secret|auth|pass|cred|cookie|session|sig|dsn/i;

/**
 * Not every value is a secret. A region, project or host name can be in any diff, and treating it
 * as a secret would block harmless pushes.
 */
function looksSecret([name, value]: [string, string]): boolean {
  const isRandom = value.match(/[a-z\d]{16,}/gi)?.some((run) => /\d/.test(run));
  return Boolean(SECRET_NAME.test(name) || isRandom || URL.parse(value)?.password);
}

function secretsInUrl(url: URL): string[] {
  const login = url.password || url.username;
  const query = [...url.searchParams].filter(looksSecret).map(([, value]) => value);
  return [login, unescape(login), basicCredentials(url) ?? '', ...query];
}

/**
 * Lists every encoding of a server's secrets. If `plain` is set, as it is for a tool's server,
 * every variable and header that it does not name is a secret.
 */
export function listMcpSecrets(server: McpServer & { plain?: string[] }): string[] {
  const { env = {}, headers = {}, url, plain } = server;
  const values = [...Object.entries(env), ...Object.entries(headers)]
    .filter((entry) => (plain ? !plain.includes(entry[0]) : looksSecret(entry)))
    .flatMap(([, value]) => [value, value.replace(/^(bearer|basic|token) +/i, '')]);
  return [...values, ...(url ? secretsInUrl(new URL(url)) : [])].flatMap((secret) => [
    secret,
    JSON.stringify(secret).slice(1, -1),
  ]);
}
