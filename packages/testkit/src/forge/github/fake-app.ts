import {
  createVerify,
  generateKeyPairSync,
  randomUUID,
  type KeyPairKeyObjectResult,
} from 'node:crypto';
import { z } from 'zod';
import { Refusal } from '../forge-state.ts';
import { APP_BOT, findUser, type FakeUser } from '../users.ts';

const TOKEN_LIFE_MS = 3_600_000;
const MAX_JWT_SECONDS = 600;

const Header = z.object({ alg: z.literal('RS256') });
const Claims = z.object({ iss: z.coerce.number(), iat: z.int(), exp: z.int() });

const decode = (part: string): unknown => JSON.parse(Buffer.from(part, 'base64url').toString());

/** The only App on the fake GitHub. Each installation covers all of its owner's repositories. */
export class FakeApp {
  readonly id = 4242;
  readonly installations = [{ id: 7, owner: 'acme' }];
  /** The installation tokens that were issued, keyed by token. */
  readonly minted = new Map<string, { repoPaths: string[]; expiresAt: number }>();
  #pair: KeyPairKeyObjectResult | undefined;

  /** The keys are generated on first use, because most tests need none. */
  get #keys(): KeyPairKeyObjectResult {
    this.#pair ??= generateKeyPairSync('rsa', { modulusLength: 2048 });
    return this.#pair;
  }

  /** The private key, in the PKCS#1 PEM format that GitHub provides. */
  get privateKey(): string {
    return this.#keys.privateKey.export({ format: 'pem', type: 'pkcs1' }).toString();
  }

  checkJwt(jwt: string): void {
    const [header = '', claims = '', signature = ''] = jwt.split('.');
    const verifier = createVerify('RSA-SHA256').update(`${header}.${claims}`);
    if (!verifier.verify(this.#keys.publicKey, signature, 'base64url'))
      throw new Refusal(401, { message: 'A JSON web token could not be decoded' });
    Header.parse(decode(header));
    const { iss, iat, exp } = Claims.parse(decode(claims));
    const now = Date.now() / 1000;
    if (iss !== this.id) throw new Refusal(401, { message: 'Integration not found' });
    if (iat > now || exp <= now || exp > now + MAX_JWT_SECONDS)
      throw new Refusal(401, { message: "The claims 'iat' and 'exp' are out of range" });
  }

  mint(repoPaths: string[]): { token: string; expires_at: string } {
    const token = `ghs_${this.id}_made-up.${randomUUID()}.token`;
    const expiresAt = Date.now() + TOKEN_LIFE_MS;
    this.minted.set(token, { repoPaths, expiresAt });
    return { token, expires_at: new Date(expiresAt).toISOString() };
  }

  /** Finds the user for a token, whether it is an installation token or a user's own. */
  findUser(token: string | undefined): FakeUser | undefined {
    const minted = this.minted.get(token ?? '');
    if (!minted) return findUser(token);
    return minted.expiresAt > Date.now() ? { ...APP_BOT, repoPaths: minted.repoPaths } : undefined;
  }
}
