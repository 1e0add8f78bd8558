import { routes } from '@codeforge/contract';
import { webhookReaders, type ForgeEvent } from '@codeforge/forge';
import {
  CodeForgeError,
  nameSetting,
  type Config,
  type ForgeType,
  type Logger,
} from '@codeforge/runtime';
import { createTask, type Store } from '@codeforge/store';
import { implement, type Answer, type Endpoint, type Input } from '../http/endpoint.ts';
import { readRawBody } from '../http/read-body.ts';
import { admitTask } from '../tasks/admit-task.ts';
import { planReview } from './plan-review.ts';

const MAX_BODY_MB = 5;

type WebhookRoute = typeof routes.receiveGitHubWebhook | typeof routes.receiveGitLabWebhook;

async function readEvent(
  config: Config,
  type: ForgeType,
  input: Input<WebhookRoute>,
): Promise<ForgeEvent> {
  const setting = nameSetting(`code_review.webhook_secrets.${type}`);
  const secret = config.code_review.webhook_secrets[type];
  if (!secret) throw new CodeForgeError('unavailable', `this webhook is off; set ${setting}`);
  const delivery = {
    header: (name: string) => input.request.get(name),
    body: await readRawBody(input.request, input.response, MAX_BODY_MB),
  };
  if (!webhookReaders[type].verify(delivery, secret)) {
    throw new CodeForgeError('unauthorized', `the webhook's secret does not match ${setting}`);
  }
  return webhookReaders[type].read(delivery);
}

export function webhookEndpoints(store: Store, config: Config, logger: Logger): Endpoint[] {
  // GitLab switches a hook off after a few errors, so what we do not take is a 200 with the reason.
  function skip(reason: string, isMisconfigured: boolean): Answer<WebhookRoute> {
    logger[isMisconfigured ? 'warn' : 'debug']('webhook skipped', { reason });
    return { status: 200, body: { status: 'skipped', reason } };
  }

  async function receive(
    type: ForgeType,
    input: Input<WebhookRoute>,
  ): Promise<Answer<WebhookRoute>> {
    const event = await readEvent(config, type, input);
    if (event.kind === 'other')
      return { status: 200, body: { status: 'ignored', reason: event.reason } };
    const plan = planReview(config, type, event);
    if (plan.status === 'skipped') return skip(plan.reason, plan.isMisconfigured);

    try {
      const newTask = await admitTask(store, config, input.caller.teamId, plan.request);
      const { id, isNew } = await createTask(store, {
        ...newTask,
        dedupeKey: plan.dedupeKey,
        traceparent: input.traceparent,
      });
      if (isNew) return { status: 201, body: { status: 'created', task_id: id } };
      const reason = 'this commit has been reviewed, or is being reviewed';
      return { status: 200, body: { status: 'deduplicated', reason, task_id: id } };
    } catch (error) {
      if (error instanceof CodeForgeError && error.code === 'invalid_input')
        return skip(error.message, true);
      throw error;
    }
  }

  return [
    implement(routes.receiveGitHubWebhook, (input) => receive('github', input)),
    implement(routes.receiveGitLabWebhook, (input) => receive('gitlab', input)),
  ];
}
