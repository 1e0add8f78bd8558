import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { getCACertificates } from 'node:tls';
import { nameSetting } from '../config/setting-keys.ts';
import { CodeForgeError, describeError } from '../errors.ts';
import { decodeDocument } from '../text.ts';

/** Returns the public certificate authorities, plus those in a PEM file. */
export function readAuthorities(path: string): string[] {
  try {
    const text = decodeDocument(readFileSync(path), path);
    const blocks = text.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
    if (!blocks) throw new Error('it holds no certificate in PEM form');
    return [...getCACertificates(), ...blocks.map((pem) => new X509Certificate(pem).toString())];
  } catch (cause) {
    const message = `cannot use ${path} as ${nameSetting('network.ca_file')}: ${describeError(cause)}`;
    throw new CodeForgeError('bad_config', message, { cause });
  }
}
