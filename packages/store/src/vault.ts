import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { CodeForgeError, nameSetting, sha256 } from '@codeforge/runtime';

const ALGORITHM = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/**
 * Encrypts secrets for storage, as `v1.<key id>.<nonce, tag and ciphertext in base64>`. `owner`
 * names the row and is authenticated with the secret, so a value copied to another row cannot be
 * decrypted.
 */
export interface Vault {
  /** Every value that the current key encrypts begins with this prefix. */
  header: string;
  /** Takes an encrypted value, or only its header. */
  hasKeyFor(sealed: string): boolean;
  seal(secret: string, owner: string): string;
  open(sealed: string, owner: string): string;
}

/** A stored secret was sealed with a key that this process does not have. */
export class WrongKeyError extends CodeForgeError {
  constructor() {
    super(
      'bad_config',
      `a stored secret was sealed with another key; give every process the same ${nameSetting('encryption.key')}, and an earlier one in encryption.previous_keys`,
    );
  }
}

function readKey(base64: string): { key: Buffer; header: string } {
  const key = Buffer.from(base64, 'base64');
  return { key, header: `v1.${sha256(key).slice(0, 8)}.` };
}

/** `otherKeys` are used only to decrypt. */
export function createVault(base64Key: string, otherKeys: string[] = []): Vault {
  const current = readKey(base64Key);
  const known = [current, ...otherKeys.map(readKey)];

  return {
    header: current.header,

    hasKeyFor: (sealed) => known.some(({ header }) => sealed.startsWith(header)),

    seal(secret, owner) {
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv(ALGORITHM, current.key, nonce).setAAD(Buffer.from(owner));
      const ciphertext = Buffer.concat([cipher.update(secret, 'utf8'), cipher.final()]);
      return (
        current.header + Buffer.concat([nonce, cipher.getAuthTag(), ciphertext]).toString('base64')
      );
    },

    open(sealed, owner) {
      const match = known.find(({ header }) => sealed.startsWith(header));
      if (!match) throw new WrongKeyError();
      const data = Buffer.from(sealed.slice(match.header.length), 'base64');
      const nonce = data.subarray(0, NONCE_BYTES);
      const decipher = createDecipheriv(ALGORITHM, match.key, nonce, { authTagLength: TAG_BYTES })
        .setAAD(Buffer.from(owner))
        .setAuthTag(data.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      const ciphertext = data.subarray(NONCE_BYTES + TAG_BYTES);
      return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString('utf8');
    },
  };
}
