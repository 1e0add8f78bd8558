import { KeyObject } from 'node:crypto';
import { isIP } from 'node:net';
import { createSecureContext, getCACertificates, type SecureContext } from 'node:tls';
import { packTrustStore } from './java-options.ts';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY_MS = 24 * 60 * 60 * 1000;

/**
 * The worker's own certificate authority, with which the egress proxy ends TLS for a private
 * registry. Its key exists only in the worker's memory.
 */
export interface RegistryAuthority {
  /** What a sandbox is to trust: this authority, and all that the worker trusts. */
  pemBundle: string;
  /** The same certificates, for Java. */
  javaTrustStore: Buffer;
  /** Verifies a real registry. It does not trust this authority. */
  upstream: SecureContext;
  /** Returns the certificate with which the proxy answers for a host. IPv6 has no brackets. */
  getCertificate(host: string): Promise<SecureContext>;
}

/** `authorities` are the public ones with those of `network.ca_file`. */
export async function createRegistryAuthority(
  authorities: string[] = getCACertificates(),
): Promise<RegistryAuthority> {
  // Most workers never need the library, which must be loaded after its polyfill.
  await import('reflect-metadata');
  const x509 = await import('@peculiar/x509');
  const { digitalSignature, keyCertSign, cRLSign } = x509.KeyUsageFlags;

  // The keys end with the worker, so the certificates only need to outlast it.
  const validity = {
    notBefore: new Date(Date.now() - DAY_MS),
    notAfter: new Date(Date.now() + 3650 * DAY_MS),
  };
  const keys = await crypto.subtle.generateKey(ALGORITHM, false, ['sign', 'verify']);
  const root = await x509.X509CertificateGenerator.createSelfSigned({
    ...validity,
    name: 'CN=CodeForge worker',
    keys,
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(keyCertSign | cRLSign, true),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });

  async function issue(hosts: string[]): Promise<SecureContext> {
    const own = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
    const certificate = await x509.X509CertificateGenerator.create({
      ...validity,
      subject: 'CN=CodeForge egress proxy',
      issuer: root.subject,
      publicKey: own.publicKey,
      signingKey: keys.privateKey,
      signingAlgorithm: ALGORITHM,
      extensions: [
        new x509.SubjectAlternativeNameExtension(
          hosts.map((value) => ({ type: isIP(value) ? 'ip' : 'dns', value })),
        ),
        new x509.KeyUsagesExtension(digitalSignature, true),
        new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
        // Python 3.13 refuses a certificate without this.
        await x509.AuthorityKeyIdentifierExtension.create(keys.publicKey),
      ],
    });
    const key = KeyObject.from(own.privateKey).export({ type: 'pkcs8', format: 'pem' });
    return createSecureContext({ key, cert: certificate.toString('pem') });
  }
  const issued = new Map<string, Promise<SecureContext>>();
  const trusted = [...new Set([...authorities, ...getCACertificates('system')])];
  const certificates = [...trusted, root.toString('pem')];

  return {
    pemBundle: `${certificates.join('\n')}\n`,
    javaTrustStore: packTrustStore(certificates),
    upstream: createSecureContext({ ca: trusted }),
    getCertificate(host) {
      // Both loopback names lead to a forwarded port.
      const context = issued.get(host) ?? issue([...new Set([host, 'localhost', '127.0.0.1'])]);
      issued.set(host, context);
      return context;
    },
  };
}

/** Returns a function that creates the authority at its first call, and then keeps it. */
export function lazyRegistryAuthority(authorities?: string[]): () => Promise<RegistryAuthority> {
  let authority: Promise<RegistryAuthority> | undefined;
  return () => (authority ??= createRegistryAuthority(authorities));
}
