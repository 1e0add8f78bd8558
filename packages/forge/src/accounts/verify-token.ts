import { isRefusal } from '../forge-error.ts';
import type { Identity, TokenVerdict } from './account.ts';

/**
 * Only a 401 or 403 makes a token invalid. An outage, a rate limit or a wrong URL says nothing
 * about the token, so those errors are thrown.
 */
export async function verifyToken(identify: () => Promise<Identity>): Promise<TokenVerdict> {
  try {
    return { valid: true, ...(await identify()) };
  } catch (error) {
    if (isRefusal(error, [401, 403])) return { valid: false, error: error.message };
    throw error;
  }
}
