import { chmod, chown, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { scratchDir } from '../scratch.ts';

export interface Certificate {
  /** The certificate is its own authority, so this file also serves as `network.ca_file`. */
  certFile: string;
  keyFile: string;
  pem: string;
}

const NOBODY = 65534;

/** Makes a certificate for loopback that no public authority vouches for. */
export async function makeCertificate(): Promise<Certificate> {
  const dir = scratchDir('certificate');
  const [certFile, keyFile] = [join(dir, 'cert.pem'), join(dir, 'key.pem')];
  const key = [
    '-newkey',
    'ec',
    '-pkeyopt',
    'ec_paramgen_curve:P-256',
    '-nodes',
    '-keyout',
    keyFile,
  ];
  const names = ['-subj', '/CN=Test', '-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1'];
  await execa('openssl', ['req', '-x509', ...key, ...names, '-out', certFile]);
  // Postgres takes only a key that its own user alone can read.
  await chmod(keyFile, 0o600);
  if (process.getuid?.() === 0) await chown(keyFile, NOBODY, NOBODY);
  return { certFile, keyFile, pem: await readFile(certFile, 'utf8') };
}
