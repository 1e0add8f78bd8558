export interface Login {
  username?: string;
  token: string;
}

export interface RepoAddress {
  /** The URL without credentials or a trailing slash. It is safe to store and to show. */
  url: string;
  /** The credentials that the caller wrote before the `@`. */
  login?: Login;
}

const SCP_FORM = /^[\w.-]+@([\w.-]+):\/?(.+)$/;
// oxlint-disable-next-line no-control-regex -- URL parsing would drop these without a word
const CONTROL = /[\u0000-\u001f\u007f]/;

/**
 * Workers have tokens but no SSH keys, so an SSH address is converted to HTTPS on the same host.
 */
function toUrl(text: string): URL | null {
  const scp = SCP_FORM.exec(text);
  if (scp) return URL.parse(`https://${scp[1]}/${scp[2]}`);
  const url = URL.parse(text);
  return url?.protocol === 'ssh:' ? URL.parse(`https://${url.hostname}${url.pathname}`) : url;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * Parses a repository's address in any of the forms that users paste. Returns undefined for
 * anything else.
 */
export function parseRepoUrl(input: string): RepoAddress | undefined {
  const text = input.trim();
  const parsed = CONTROL.test(text) ? null : toUrl(text);
  if (!parsed || !['http:', 'https:', 'file:'].includes(parsed.protocol)) return undefined;

  const path = parsed.pathname.replace(/(?<!\/)\/+$/, '');
  if (path === '') return undefined;
  const url = `${parsed.protocol}//${parsed.host}${path}`;
  const username = decode(parsed.username);
  const password = decode(parsed.password);
  if (password) return { url, login: { username: username || undefined, token: password } };
  return username ? { url, login: { token: username } } : { url };
}

/** Removes the credentials from a URL, and returns them as `user:password` for basic auth. */
export function splitCredentials(text: string): { url: string; credentials?: string } {
  const url = new URL(text);
  if (!url.username && !url.password) return { url: text };
  const credentials = `${decode(url.username)}:${decode(url.password)}`;
  return { url: Object.assign(url, { username: '', password: '' }).href, credentials };
}

const SECRET_PARAMETER = /token|secret|key|sig|pass|auth|code|jwt/i;

/** Masks the values of the query parameters whose names suggest a secret. */
export function maskQuery(url: string): string {
  return url.replaceAll(/([?&])([^=&#?]*)=[^&#]*/g, (parameter, lead: string, name: string) =>
    SECRET_PARAMETER.test(name) ? `${lead}${name}=***` : parameter,
  );
}

/** Normalizes a repository's URL, so that it compares equal with and without `.git`. */
export function repoIdentity(url: string): string {
  return url.replace(/\.git$/, '');
}
