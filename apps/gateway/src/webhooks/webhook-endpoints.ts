import { routes, type Route } from '@codeforge/contract';
import { webhookReaders } from '@codeforge/forge';
import { CodeForgeError, type Config, type ForgeType, type Logger } from '@codeforge/runtime';
import { createTask, type Store } from '@codeforge/store';
import { implement, type Answer, type Endpoint, type Input } from '../http/endpoint.ts';
import { readRawBody } from '../http/read-body.ts';
import { admitTask } from '../tasks/admit-task.ts';
import { demandBudget } from '../tasks/demand-budget.ts';
import { planReview } from './plan-review.ts';
import { verifyConfiguredDelivery, verifyTeamDelivery } from './verify-delivery.ts';

const MAX_BODY_MB = 5;

type WebhookRoute = typeof routes.receiveGitHubWebhook;

export function webhookEndpoints(store: Store, config: Config, logger: Logger): Endpoint[] {
  // GitLab switches a hook off after a few errors, so what we do not take is a 200 with the reason.
  function skip(reason: string, isMisconfigured: boolean): Answer<WebhookRoute> {
    logger[isMisconfigured ? 'warn' : 'debug']('webhook skipped', { reason });
    return { status: 200, body: { status: 'skipped', reason } };
  }

  async function receive(
    type: ForgeType,
    { request, response, traceparent }: Input<Route>,
    team?: string,
  ): Promise<Answer<WebhookRoute>> {
    const delivery = {
      header: (name: string) => request.get(name),
      body: await readRawBody(request, response, MAX_BODY_MB),
    };
    const { teamId, keyName } = team
      ? await verifyTeamDelivery(store, team, type, delivery)
      : verifyConfiguredDelivery(config, type, delivery);
    const event = webhookReaders[type].read(delivery);
    if (event.kind === 'other')
      return { status: 200, body: { status: 'ignored', reason: event.reason } };
    if (event.kind !== 'pull_request') return skip('it brings no new code', false);
    const plan = planReview(config, type, event, keyName);
    if (plan.status === 'skipped') return skip(plan.reason, plan.isMisconfigured);

    try {
      const newTask = await admitTask(store, config, teamId, plan.request);
      await demandBudget(store.db, teamId);
      const { id, isNew } = await createTask(store, {
        ...newTask,
        dedupeKey: plan.dedupeKey,
        traceparent,
      });
      if (isNew) return { status: 201, body: { status: 'created', task_id: id } };
      const reason = 'this commit has been reviewed, or is being reviewed';
      return { status: 200, body: { status: 'deduplicated', reason, task_id: id } };
    } catch (error) {
      if (error instanceof CodeForgeError && ['invalid_input', 'rate_limited'].includes(error.code))
        return skip(error.message, true);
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
