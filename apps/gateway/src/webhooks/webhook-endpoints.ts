import { parseRepoUrl, routes, type Route } from '@codeforge/contract';
import { findRepo, readDelivery, type Activity, type ForgeEvent } from '@codeforge/forge';
import {
  CodeForgeError,
  chargeTo,
  nameSetting,
  type Config,
  type ForgeType,
  type Logger,
} from '@codeforge/runtime';
import type { Store } from '@codeforge/store';
import { implement, type RouteResponse, type Endpoint, type Input } from '../http/endpoint.ts';
import { failure, logDelivery, type VerifiedDelivery } from './delivery-log.ts';
import { fireTriggers } from './fire-triggers.ts';
import { handleEvent, type Destination, type DeliveryResult } from './handle-event.ts';
import {
  verifyConfiguredDelivery,
  verifyTeamDelivery,
  type DeliveryOwner,
} from './verify-delivery.ts';

const MAX_BODY_MB = 5;

type WebhookResponse = RouteResponse<typeof routes.receiveGitHubWebhook>;

function locate(
  { forges, code_review }: Config,
  type: ForgeType,
  cloneUrl: string,
  owner: DeliveryOwner,
): Omit<Destination, 'traceparent'> {
  const repoUrl = parseRepoUrl(cloneUrl)?.url ?? '';
  const repo = findRepo(forges, repoUrl);
  if (repo?.host.type !== type) {
    throw new CodeForgeError(
      'invalid_input',
      `${repoUrl} is on no configured forge; set ${nameSetting(`forges.${type}.url`)}`,
    );
  }
  const keyName = owner.keyName ?? repo.host.key_name ?? code_review.default_key_name;
  if (!keyName)
    throw new CodeForgeError(
      'invalid_input',
      `no key is chosen; set ${nameSetting('code_review.default_key_name')}`,
    );
  return { teamId: owner.teamId, repoUrl, keyName };
}

export function webhookEndpoints(store: Store, config: Config, logger: Logger): Endpoint[] {
  async function dispatch(
    event: ForgeEvent,
    activities: Activity[],
    destinationOf: (url: string) => Destination,
  ): Promise<DeliveryResult> {
    try {
      const [activity] = activities;
      const fired = activity
        ? await fireTriggers(store, destinationOf(activity.repoUrl), activities)
        : [];
      const result: DeliveryResult =
        event.kind === 'other'
          ? { status: 'ignored', reason: activity ? 'no trigger matches it' : event.reason }
          : await handleEvent({ store, config, ...destinationOf(event.repoUrl) }, event);
      return result.status === 'ignored' && fired.length > 0
        ? { status: 'accepted', reason: `it matches ${fired.join(', ')}` }
        : result;
    } catch (error) {
      // GitLab disables a webhook after a few errors, so an event that we cannot accept gets a 200
      // with the reason.
      if (!(
        error instanceof CodeForgeError && ['invalid_input', 'rate_limited'].includes(error.code)
      ))
        throw error;
      logger.warn('webhook skipped', { reason: error.message });
      return { status: 'skipped', reason: error.message };
    }
  }

  async function receive(
    type: ForgeType,
    { request, unread, traceparent }: Input<Route>,
    team?: string,
  ): Promise<WebhookResponse> {
    const delivery = {
      header: (name: string) => request.get(name),
      body: await unread.readBytes(MAX_BODY_MB),
    };
    const owner = team
      ? await verifyTeamDelivery(store, team, type, delivery)
      : verifyConfiguredDelivery(config, type, delivery);
    const verified: VerifiedDelivery = { teamId: owner.teamId, forge: type, delivery };

    try {
      const { event, activities } = await chargeTo({ owner: owner.teamId }, () =>
        readDelivery(type, request.headers, delivery.body),
      );
      verified.subject = event.kind === 'other' ? activities[0] : event;
      const body = await dispatch(event, activities, (url) => ({
        traceparent,
        ...locate(config, type, url, owner),
      }));
      logDelivery({ store, logger }, verified, body);
      return body.status === 'created' ? { status: 201, body } : { status: 200, body };
    } catch (error) {
      logDelivery({ store, logger }, verified, failure(error));
      throw error;
    }
  }

  return [
    implement(routes.receiveGitHubWebhook, (input) => receive('github', input)),
    implement(routes.receiveGitLabWebhook, (input) => receive('gitlab', input)),
    implement(routes.receiveTeamGitHubWebhook, (input) =>
      receive('github', input, input.params.team),
    ),
    implement(routes.receiveTeamGitLabWebhook, (input) =>
      receive('gitlab', input, input.params.team),
    ),
  ];
}
