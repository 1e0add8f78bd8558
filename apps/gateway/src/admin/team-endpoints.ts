import { isPlaceholder, routes, type AuditAction, type Team } from '@codeforge/contract';
import { CodeForgeError, invalidField, type Logger } from '@codeforge/runtime';
import {
  getTeam,
  insertTeam,
  isAllPaused,
  listTeams,
  setAllPaused,
  updateTeam,
  wakeSlots,
  type Store,
  type TeamRow,
  type TeamSettings,
} from '@codeforge/store';
import type { z } from 'zod';
import type { Caller } from '../http/authenticate.ts';
import { implement, type RouteResponse, type Endpoint } from '../http/endpoint.ts';
import { audited, type AuditEvent } from './audited.ts';

type TeamChange = z.output<typeof routes.changeTeam.body> & { paused?: boolean };

function presentTeam(team: TeamRow): Team {
  return {
    name: team.name,
    monthly_budget_usd: team.monthlyBudgetUsd ?? undefined,
    max_concurrent_tasks: team.maxConcurrentTasks ?? undefined,
    paused: team.isPaused,
    has_webhooks: team.sealedWebhooks !== null,
    has_callback_secret: team.sealedCallbackSecret !== null,
    created_at: team.createdAt.toISOString(),
  };
}

/** Anybody could guess a secret that is the name of a variable which a shell did not expand. */
function refusePlaceholders({ callback_secret, webhooks }: TeamChange): void {
  const secrets = [
    ['callback_secret', callback_secret],
    ...Object.entries(webhooks ?? {}).map(([forge, hook]) => [
      `webhooks.${forge}.secret`,
      hook?.secret,
    ]),
  ];
  const [field] = secrets.find(([, secret]) => isPlaceholder(secret ?? '')) ?? [];
  if (field) throw invalidField(field, 'holds the name of a variable; give the secret itself');
}

function toSettings(requested: TeamChange): TeamSettings {
  refusePlaceholders(requested);
  return {
    monthlyBudgetUsd: requested.monthly_budget_usd,
    maxConcurrentTasks: requested.max_concurrent_tasks,
    isPaused: requested.paused,
    webhooks: requested.webhooks,
    callbackSecret: requested.callback_secret,
  };
}

function toAuditEvent(action: AuditAction, requested: TeamChange): (team: TeamRow) => AuditEvent {
  const { monthly_budget_usd, max_concurrent_tasks, webhooks, callback_secret } = requested;
  const details = {
    monthly_budget_usd,
    max_concurrent_tasks,
    webhooks: webhooks && Object.keys(webhooks),
    callback_secret: callback_secret && 'set',
  };
  return ({ id, name }) => ({ action, teamId: id, target: name, details });
}

export function teamEndpoints(store: Store, logger: Logger): Endpoint[] {
  // A failure to wake the workers is only logged, because the change is committed and the
  // reconciler will catch up.
  const wake = (): Promise<void> =>
    wakeSlots(store).catch((error: unknown) =>
      logger.warn('could not wake the workers', { error }),
    );

  async function change(
    { caller, params }: { caller: Caller; params: { name: string } },
    action: AuditAction,
    requested: TeamChange,
  ): Promise<{ status: 200; body: Team }> {
    const team = await audited<TeamRow>(
      store,
      caller,
      toAuditEvent(action, requested),
      async (tx) => updateTeam(tx, await getTeam(tx.db, params.name), toSettings(requested)),
    );
    await wake();
    return { status: 200, body: presentTeam(team) };
  }

  async function pauseAll(
    caller: Caller,
    isPaused: boolean,
  ): Promise<RouteResponse<typeof routes.pauseAll>> {
    const event: AuditEvent = {
      action: isPaused ? 'all.pause' : 'all.resume',
      teamId: null,
      target: 'all',
    };
    await audited(store, caller, event, async ({ db }) => {
      await setAllPaused(db, isPaused);
      return true;
    });
    await wake();
    return { status: 200, body: { all_paused: isPaused } };
  }

  return [
    implement(routes.createTeam, async ({ caller, body }) => {
      const team = await audited<TeamRow | undefined>(
        store,
        caller,
        toAuditEvent('team.create', body),
        (tx) => insertTeam(tx, body.name, toSettings(body)),
      );
      if (!team) {
        throw new CodeForgeError(
          'conflict',
          `there is a team named "${body.name}"; choose another name`,
        );
      }
      return { status: 201, body: presentTeam(team) };
    }),

    implement(routes.listTeams, async () => {
      const teams = (await listTeams(store.db)).map(presentTeam);
      return { status: 200, body: { teams, all_paused: await isAllPaused(store.db) } };
    }),

    implement(routes.getTeam, async ({ params }) => ({
      status: 200,
      body: presentTeam(await getTeam(store.db, params.name)),
    })),

    implement(routes.changeTeam, (input) => change(input, 'team.change', input.body)),
    implement(routes.pauseTeam, (input) => change(input, 'team.pause', { paused: true })),
    implement(routes.resumeTeam, (input) => change(input, 'team.resume', { paused: false })),
    implement(routes.pauseAll, ({ caller }) => pauseAll(caller, true)),
    implement(routes.resumeAll, ({ caller }) => pauseAll(caller, false)),
  ];
}
