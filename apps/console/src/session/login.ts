import { z } from 'zod';
import { readStored, writeStored } from './storage.ts';

const Login = z.object({
  token: z.string(),
  team: z.string(),
  isAdmin: z.boolean(),
  canWrite: z.boolean(),
  /** True if the login is kept after the tab is closed. */
  isKept: z.boolean(),
});
export type Login = z.infer<typeof Login>;

export function loadLogin(): Login | undefined {
  const stored = readStored('sessionStorage', 'login') ?? readStored('localStorage', 'login');
  return Login.safeParse(stored).data;
}

export function saveLogin(login: Login): void {
  writeStored(login.isKept ? 'localStorage' : 'sessionStorage', 'login', login);
}

export function forgetLogin(): void {
  writeStored('sessionStorage', 'login');
  writeStored('localStorage', 'login');
}

/**
 * Calls back when another tab signs out of a kept login. Returns a function that stops watching.
 */
export function watchSignOut(onSignOut: () => void): () => void {
  const look = (): void => (loadLogin() ? undefined : onSignOut());
  addEventListener('storage', look);
  return () => removeEventListener('storage', look);
}
