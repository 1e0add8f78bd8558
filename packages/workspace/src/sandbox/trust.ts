import { ensureAuthoritiesFile } from '../authorities-file.ts';

/** OpenSSL and Go read the first. The other tools each have a variable of their own. */
const VARIABLES = [
  'SSL_CERT_FILE',
  'CARGO_HTTP_CAINFO',
  'CURL_CA_BUNDLE',
  'GIT_SSL_CAINFO',
  'NODE_EXTRA_CA_CERTS',
  'PIP_CERT',
  'REQUESTS_CA_BUNDLE',
];

/** The authorities of `network.ca_file`, as a file for commands. */
export interface Trust {
  file: { source: string; target: string };
  /** Writes it again if it is missing, as a data folder may be emptied under a running worker. */
  ensure: () => Promise<unknown>;
}

export async function createTrust(dataDir: string, authorities: string[]): Promise<Trust> {
  const ensure = (): Promise<string> => ensureAuthoritiesFile(dataDir, authorities);
  return { file: { source: await ensure(), target: '/opt/codeforge/authorities.pem' }, ensure };
}

export function trustVariables(path: string): Record<string, string> {
  return Object.fromEntries(VARIABLES.map((name) => [name, path]));
}
