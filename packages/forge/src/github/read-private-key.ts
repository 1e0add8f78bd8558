import { createPrivateKey } from 'node:crypto';

const PEM = /-----BEGIN (RSA )?PRIVATE KEY-----([^-]+)-----END /;

/** Returns an App's RSA key as a clean PEM, even if pasting broke its line breaks. */
export function readPrivateKey(pasted: string): string | undefined {
  const [, isPkcs1, body = ''] = PEM.exec(pasted) ?? [];
  const type = isPkcs1 ? 'pkcs1' : 'pkcs8';
  const der = Buffer.from(body.replaceAll(/\\[rn]|\s/g, ''), 'base64');
  try {
    const key = createPrivateKey({ key: der, format: 'der', type });
    if (key.asymmetricKeyType !== 'rsa') return undefined;
    return key.export({ format: 'pem', type }).toString();
  } catch {
    return undefined;
  }
}
