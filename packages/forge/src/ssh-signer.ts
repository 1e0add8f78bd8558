import { hash } from 'node:crypto';
import { invalidField } from '@codeforge/runtime';
import type { PrivateKey } from 'sshpk';

const MAGIC = Buffer.from('SSHSIG');
const VERSION = 1;
const HASH = 'sha512';
const MIN_RSA_BITS = 2048;

export interface SshSigner {
  /** The public key, as a forge's settings take it. */
  publicKey: string;
  /** Returns the armored signature of a git object. The same bytes always get the same signature. */
  sign(payload: Buffer): string;
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

/** Encodes values as SSH strings, each after its length. */
function sshStrings(...values: (string | Buffer)[]): Buffer {
  const parts = values.map((value) => Buffer.from(value));
  return Buffer.concat(parts.flatMap((part) => [uint32(part.length), part]));
}

/** The format is in OpenSSH's PROTOCOL.sshsig. It is made here so that the key needs no file. */
function signWith(key: PrivateKey, payload: Buffer): string {
  const scope = sshStrings('git', '', HASH);
  const signer = key.createSign(HASH);
  signer.update(Buffer.concat([MAGIC, scope, sshStrings(hash(HASH, payload, 'buffer'))]));
  const algorithm = key.type === 'rsa' ? 'rsa-sha2-512' : 'ssh-ed25519';
  const blob = Buffer.concat([
    MAGIC,
    uint32(VERSION),
    sshStrings(key.toPublic().toBuffer('rfc4253')),
    scope,
    sshStrings(sshStrings(algorithm, signer.sign().toBuffer('asn1'))),
  ]);
  const lines = blob.toString('base64').match(/.{1,70}/g) ?? [];
  return ['-----BEGIN SSH SIGNATURE-----', ...lines, '-----END SSH SIGNATURE-----'].join('\n');
}

/** Restores the line breaks of a key file that was pasted with CRLF, an indent or literal `\n`. */
export function normalizeSshKey(pasted: string): string {
  const lines = pasted.split(/\\n|[\r\n]/).map((line) => line.trim());
  return `${lines.filter(Boolean).join('\n')}\n`;
}

async function parseKey(text: string): Promise<PrivateKey> {
  // Few installations sign, so the others do not pay for loading the library.
  const { default: sshpk } = await import('sshpk');
  try {
    return sshpk.parsePrivateKey(text, 'pem');
  } catch (error) {
    throw invalidField(
      'private_key',
      error instanceof sshpk.KeyEncryptedError
        ? 'has a passphrase; remove it from a copy with `ssh-keygen -p -N "" -f FILE`'
        : 'is no SSH private key; send the whole file that `ssh-keygen -t ed25519` writes, not the .pub',
    );
  }
}

/** Opens an SSH private key for signing commits. It throws if the key cannot be used for that. */
export async function openSshSigner(privateKey: string): Promise<SshSigner> {
  const key = await parseKey(privateKey);
  // ECDSA signatures are random, so a repeated push would make other commits.
  if (key.type !== 'ed25519' && !(key.type === 'rsa' && key.size >= MIN_RSA_BITS))
    throw invalidField('private_key', `must be Ed25519, or RSA of ${MIN_RSA_BITS} bits or more`);
  return {
    publicKey: key.toPublic().toString('ssh').split(' ').slice(0, 2).join(' '),
    sign: (payload) => signWith(key, payload),
  };
}
