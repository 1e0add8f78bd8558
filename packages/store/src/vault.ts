import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { CodeForgeError, nameSetting, sha256 } from '@codeforge/runtime';

const ALGORITHM = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/**
 * Seals secrets for storage, as `v1.<key id>.<nonce, tag and ciphertext in base64>`. The owner
 * names the row and is authenticated with it, so a value copied to another row will not open.
 */
export interface Vault {
  seal(secret: string, owner: string): string;
  open(sealed: string, owner: string): string;
}

export function createVault(base64Key: string): Vault {
  const key = Buffer.from(base64Key, 'base64');
  const header = `v1.${sha256(key).slice(0, 8)}.`;

  return {
    seal(secret, owner) {
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv(ALGORITHM, key, nonce).setAAD(Buffer.from(owner));
      const ciphertext = Buffer.concat([cipher.update(secret, 'utf8'), cipher.final()]);
      return header + Buffer.concat([nonce, cipher.getAuthTag(), ciphertext]).toString('base64');
    },

    open(sealed, owner) {
      if (!sealed.startsWith(header)) {
        throw new CodeForgeError(
          'bad_config',
          `a stored secret was sealed with another key; give every gateway and worker the same ${nameSetting('encryption.key')}`,
        );
      }
      const data = Buffer.from(sealed.slice(header.length), 'base64');
      const nonce = data.subarray(0, NONCE_BYTES);
      const decipher = createDecipheriv(ALGORITHM, key, nonce, { authTagLength: TAG_BYTES })
        .setAAD(Buffer.from(owner))
        .setAuthTag(data.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      const ciphertext = data.subarray(NONCE_BYTES + TAG_BYTES);
      return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString('utf8');
    },
  };
}
