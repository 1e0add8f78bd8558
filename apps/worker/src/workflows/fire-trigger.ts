import { admitRun, getWorkflow, isTaskBranch } from '@codeforge/admission';
import type { TriggerDefinition } from '@codeforge/contract';
import { connectForge, type Forge } from '@codeforge/forge';
import { CodeForgeError, sha256 } from '@codeforge/runtime';
import { addRun, openTrigger, type OutboxJob, type OutboxRow } from '@codeforge/store';
import { renderTriggerParametersBounded } from '@codeforge/workflows';
import { BACKGROUND_RETRY_POLICY, type JobHandler } from '../core/job-handler.ts';
import { getRepoAccess } from '../repositories/repo-access.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';

type TriggerJob = Extract<OutboxJob, { kind: 'trigger' }>;

/** This limit applies to a trigger that anyone can fire. */
const OPEN_RUNS_AN_HOUR = 60;

/**
 * Returns the reason that an event which matches a trigger should start no run, if there is one.
 */
async function findSkipReason(
  forge: Forge,
  { require_write_access }: TriggerDefinition,
  { kind, actor, isBot, isFork, branch, assignees, mentions }: TriggerJob['activity'],
  branchPrefix: string,
): Promise<string | undefined> {
  const me = (await forge.whoAmI())?.toLowerCase();
  if (!me) return 'the forge will not say who we are, so the event may be our own';
  if (actor?.login.toLowerCase() === me) return 'it is our own event';
  // Someone may re-run CI on our branch or push to it, and we would then try to fix our own fix.
  if (kind === 'ci_failed' && branch && isTaskBranch(branch, branchPrefix))
    return 'it is our own branch';
  // A fork's code and logs are untrusted, whoever started the run.
  if (isFork) return 'it is of a fork';
  if (isBot && kind === 'mention') return 'two bots could answer each other for ever';
  const isUs = (login: string): boolean =>
    [me, me.replace(/\[bot\]$/, '')].includes(login.toLowerCase());
  if (kind === 'issue_assigned' && !assignees.some(isUs)) return 'it was assigned to somebody else';
  if (kind === 'mention' && !mentions.some(isUs)) return 'it mentions somebody else';
  const isAllowed = !require_write_access || (actor && (await forge.canWrite(actor)));
  return isAllowed ? undefined : 'whoever caused it has no write access';
}

/** Starts a trigger's workflow once for each event, however often the event is delivered. */
export function triggerHandler(
  deps: WorkerDeps,
  row: OutboxRow,
  { name, keyName, activity }: TriggerJob,
): JobHandler {
  const { store, fetch, logger } = deps;
  const { teamId, traceparent } = row;
  const { repoUrl, fields, actor } = activity;
  return {
    retryPolicy: BACKGROUND_RETRY_POLICY,
    async perform({ signal }) {
      const trigger = await openTrigger(store, teamId, name);
      if (!trigger) return {};
      const holder = { ...row, repoUrl, providerKey: keyName, sealedSecrets: null };
      const { repo, token } = await getRepoAccess(deps, holder, signal);
      if (!repo)
        throw new CodeForgeError('bad_config', `${repoUrl} is on no forge that the worker knows`);
      const reason = await findSkipReason(
        connectForge(repo, { token, fetch, signal }),
        trigger,
        activity,
        deps.config.git.branch_prefix,
      );
      if (reason) {
        logger.info('trigger passed over', { trigger: name, reason });
        return {};
      }

      const isOpenToAll = !trigger.require_write_access;
      if (
        isOpenToAll &&
        (await store.hitRateLimit(`trigger:${teamId}:${name}`, OPEN_RUNS_AN_HOUR, 3_600_000)) > 0
      )
        throw new CodeForgeError(
          'rate_limited',
          `the trigger has had its ${OPEN_RUNS_AN_HOUR} runs for this hour`,
        );

      const workflow = await getWorkflow(store, teamId, trigger.workflow);
      const params = await renderTriggerParametersBounded(workflow, trigger.params, {
        ...fields,
        issue_iid: fields.issue_number,
        repo_url: repoUrl,
        provider_key: keyName,
        key_name: keyName,
        actor: actor?.login,
      });
      const run = {
        ...(await admitRun(store, teamId, workflow, params)),
        startedBy: `trigger:${name}`,
        dedupeKey: sha256(JSON.stringify([name, repoUrl, activity.key])),
        traceparent,
      };
      return { save: (tx) => addRun(tx, store.vault, run) };
    },
  };
}
