import { ensureAuthoritiesFile } from '../authorities-file.ts';

/** OpenSSL and Go read `SSL_CERT_FILE`. The other tools each have their own variable. */
const VARIABLES = [
  'SSL_CERT_FILE',
  'CARGO_HTTP_CAINFO',
  'CURL_CA_BUNDLE',
  'GIT_SSL_CAINFO',
  'NODE_EXTRA_CA_CERTS',
  'PIP_CERT',
  'REQUESTS_CA_BUNDLE',
];

/** The certificate authorities from `network.ca_file`, as one file that commands can read. */
export interface CaBundle {
  file: { source: string; target: string };
  /**
   * Rewrites the file if it is missing, because the data folder may be emptied while the worker
   * runs.
   */
  ensure: () => Promise<unknown>;
}

export async function createCaBundle(dataDir: string, authorities: string[]): Promise<CaBundle> {
  const ensure = (): Promise<string> => ensureAuthoritiesFile(dataDir, authorities);
  return { file: { source: await ensure(), target: '/opt/codeforge/authorities.pem' }, ensure };
}

export function caBundleVariables(path: string): Record<string, string> {
  return Object.fromEntries(VARIABLES.map((name) => [name, path]));
}
