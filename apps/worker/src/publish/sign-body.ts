import { createHmac } from 'node:crypto';
import { getTeamById, openCallbackSecret } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';

type Deps = Pick<WorkerDeps, 'store' | 'config'>;

export interface SignedBody {
  body: string;
  /** Holds the signature, if there is a secret to sign with. */
  headers: Record<string, string>;
}

function sign(payload: object, secret: string | undefined): SignedBody {
  const body = JSON.stringify(payload);
  if (!secret) return { body, headers: {} };
  const signature = createHmac('sha256', secret).update(body).digest('hex');
  return { body, headers: { 'x-signature-256': `sha256=${signature}` } };
}

/**
 * Adds the team's name to a payload, and signs it. Any team can send to any URL, so a receiver
 * needs the name to tell whose message the operator's secret has signed.
 */
export async function signWithTeamName(
  { store, config }: Deps,
  teamId: string,
  payload: object,
): Promise<SignedBody> {
  const team = await getTeamById(store.db, teamId);
  const secret = openCallbackSecret(store.vault, team) ?? config.webhooks.hmac_secret;
  return sign({ ...payload, team: team.name }, secret);
}

/** Signs a payload in another service's format, which has no field for the team. */
export async function signWithoutTeamName(
  { store, config }: Deps,
  teamId: string,
  payload: object,
): Promise<SignedBody> {
  const ownSecret = openCallbackSecret(store.vault, await getTeamById(store.db, teamId));
  return sign(payload, ownSecret ?? config.webhooks.hmac_secret);
}
