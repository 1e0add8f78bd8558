import { randomUUID } from 'node:crypto';
import { webhookReaders, type Delivery } from '@codeforge/forge';
import { CodeForgeError, nameSetting, type Config, type ForgeType } from '@codeforge/runtime';
import { DEFAULT_TEAM_ID, findTeam, openTeamWebhooks, type Store } from '@codeforge/store';

/** The team that a delivery is for, and the key that its review uses. */
export interface DeliveryOwner {
  teamId: string;
  /** The key's name is undefined if the server's settings choose the key. */
  keyName?: string;
}

export function verifyConfiguredDelivery(
  { code_review }: Pick<Config, 'code_review'>,
  type: ForgeType,
  delivery: Delivery,
): DeliveryOwner {
  const setting = nameSetting(`code_review.webhook_secrets.${type}`);
  const secret = code_review.webhook_secrets[type];
  if (!secret) throw new CodeForgeError('unavailable', `this webhook is off; set ${setting}`);
  if (!webhookReaders[type].verify(delivery, secret)) {
    throw new CodeForgeError('unauthorized', `the webhook's secret does not match ${setting}`);
  }
  return { teamId: DEFAULT_TEAM_ID };
}

/**
 * An unknown team gets the same check and the same response as a wrong secret, so that outsiders
 * cannot learn team names.
 */
export async function verifyTeamDelivery(
  { db, vault }: Store,
  teamName: string,
  type: ForgeType,
  delivery: Delivery,
): Promise<DeliveryOwner> {
  const team = await findTeam(db, teamName);
  const webhook = team && openTeamWebhooks(vault, team)[type];
  const isSigned = webhookReaders[type].verify(delivery, webhook?.secret ?? randomUUID());
  if (team && webhook && isSigned) return { teamId: team.id, keyName: webhook.key_name };
  throw new CodeForgeError(
    'unauthorized',
    `the team or the secret is wrong; the admin sets webhooks.${type} with PATCH /api/v1/teams/NAME`,
  );
}
