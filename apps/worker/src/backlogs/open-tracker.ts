import {
  connectForge,
  connectForgeTracker,
  connectLinearTracker,
  connectProject,
  type Tracker,
} from '@codeforge/forge';
import { ensureNote } from '@codeforge/review';
import { CodeForgeError, invalidField, sha256 } from '@codeforge/runtime';
import { findKey, listKeys, type BacklogRow } from '@codeforge/store';
import type { BacklogSettings } from '@codeforge/workflows';
import { getRepoAccess } from '../repositories/repo-access.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';

const DEFAULT_LINEAR_KEY = 'LINEAR_API_KEY';

type TrackerSettings = BacklogSettings['tracker'];

/** `$NAME` is looked up only among the team's stored keys for the tracker's provider. */
async function chooseKeyName(
  { store }: WorkerDeps,
  { teamId, providerKey }: BacklogRow,
  { kind, api_key: requested }: TrackerSettings,
): Promise<string> {
  if (!requested && kind !== 'linear') return providerKey;
  const keys = (await listKeys(store, teamId)).filter(({ provider }) => provider === kind);
  const named = keys.find(({ name }) => name === (requested ?? DEFAULT_LINEAR_KEY));
  const key = requested ? named : (named ?? keys[0]);
  if (key) return key.name;
  const which = requested ? ` named "${requested}"` : '';
  throw invalidField(
    'tracker.api_key',
    `the team has no ${kind} key${which}; store it with POST /api/v1/keys`,
  );
}

/** Hosts come only from the server's settings, so WORKFLOW.md cannot send a key anywhere else. */
export async function openTracker(
  deps: WorkerDeps,
  backlog: BacklogRow,
  settings: TrackerSettings,
  signal: AbortSignal,
): Promise<Tracker> {
  const { store, config, fetch } = deps;
  const { kind, project_slug: slug = '' } = settings;
  const providerKey = await chooseKeyName(deps, backlog, settings);
  if (kind === 'linear') {
    const key = await findKey(store, backlog.teamId, providerKey);
    if (key?.provider !== 'linear')
      throw new CodeForgeError(
        'invalid_input',
        `the key "${providerKey}" has been deleted; store it again`,
      );
    return connectLinearTracker(
      { host: config.linear, token: key.token, fetch, signal },
      slug,
      settings,
    );
  }

  const holder = { ...backlog, providerKey, sealedSecrets: null };
  const { repo, token } = await getRepoAccess(deps, holder, signal);
  if (repo?.host.type !== kind)
    throw invalidField('tracker.kind', `the repository is not on ${kind}`);
  const access = { token, fetch, signal };
  const notes = { ...connectForge(repo, access), ...connectProject(repo, access).issueNotes };
  return {
    ...connectForgeTracker(repo, access, settings),
    ensureLink: ({ id }, url) =>
      ensureNote(
        notes,
        Number(id),
        sha256(backlog.id + url),
        `CodeForge opened ${url} for this issue.`,
      ),
  };
}
