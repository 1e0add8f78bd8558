import {
  folderNameOf,
  repoIdentity,
  type ExtraRepo,
  type ExtraRepoRequest,
} from '@codeforge/contract';
import { invalidField, type Config } from '@codeforge/runtime';
import {
  findLogin,
  openTaskSecrets,
  type NewTask,
  type Store,
  type TaskRow,
} from '@codeforge/store';
import { canOpenPullRequest, checkRepoAccess, readRepo, type RequestedRepo } from './admit-repo.ts';

const FIELD = 'config.extra_repos';

type Settings = Pick<Config, 'git' | 'forges' | 'network'>;

interface Candidate {
  stored: ExtraRepo;
  access: RequestedRepo;
}

const isSameRepo = (one: string, other: string): boolean =>
  repoIdentity(one).toLowerCase() === repoIdentity(other).toLowerCase();

function readCandidate(settings: Settings, request: ExtraRepoRequest, index: number): Candidate {
  const access = readRepo(settings, request, `${FIELD}.${index}.`);
  const {
    access_token: _token,
    name = folderNameOf(access.url),
    writable = false,
    ...rest
  } = request;
  return { access, stored: { ...rest, repo_url: access.url, name, writable } };
}

/** Inherited repositories are checked again, because a key or a setting may have changed. */
function inherit({ vault }: Store, settings: Settings, source: TaskRow | undefined): Candidate[] {
  if (!source?.config.extra_repos) return [];
  const secrets = openTaskSecrets(vault, source);
  return source.config.extra_repos.map((extra, index) => {
    const { stored, access } = readCandidate(settings, extra, index);
    return { stored, access: { ...access, login: findLogin(secrets, extra.name) } };
  });
}

function checkDistinct(ownUrl: string, candidates: Candidate[]): void {
  const taken = [{ repo_url: ownUrl, name: folderNameOf(ownUrl) }];
  for (const { stored, access } of candidates) {
    if (taken.some(({ repo_url }) => isSameRepo(repo_url, stored.repo_url)))
      throw invalidField(`${access.prefix}repo_url`, 'the task has that repository already');
    // Some file systems ignore case.
    const holder = taken.find(({ name }) => name.toLowerCase() === stored.name.toLowerCase());
    if (holder) {
      const problem = `"${stored.name}" is the folder of ${holder.repo_url}; give this one another name`;
      throw invalidField(`${access.prefix}name`, problem);
    }
    taken.push(stored);
  }
}

/** Leaving out a writable repository, or making it read-only, would silently lose its changes. */
function checkNothingIsDropped(source: TaskRow | undefined, extras: ExtraRepo[]): void {
  for (const { name, repo_url, writable } of source?.config.extra_repos ?? []) {
    const kept = extras.find((extra) => extra.name === name);
    if (!writable || (kept?.writable && repoIdentity(kept.repo_url) === repoIdentity(repo_url)))
      continue;
    const problem = `must keep ${repo_url}, writable and named "${name}", as in the task whose files it takes; or leave it unset`;
    throw invalidField(FIELD, problem);
  }
}

function checkWritable({ type, config }: NewTask, { access }: Candidate): void {
  const field = `${access.prefix}writable`;
  if (type === 'review')
    throw invalidField(field, "does not go with a review, which reads one repository's changes");
  if (type === 'plan' && !config.workspace_task_id)
    throw invalidField(field, 'does not go with a plan, which changes nothing');
  if (config.auto_create_pr && !canOpenPullRequest(access)) {
    const problem = `needs ${access.url} on a configured forge, with a provider_key or access_token of its own`;
    throw invalidField('config.auto_create_pr', problem);
  }
}

function checkTask({ type, config }: NewTask): void {
  if (type === 'pr_review') {
    const problem =
      "does not go with a pr_review, where a pull request's author could have them quoted";
    throw invalidField(FIELD, problem);
  }
  if (config.verify?.protect?.some((glob) => glob.startsWith('../')))
    throw invalidField('config.verify.protect', 'covers only the paths of repo_url');
}

/**
 * Gives a task the extra repositories that it requests, or else those of the task whose files it
 * copies.
 */
export async function admitExtraRepos(
  store: Store,
  settings: Settings,
  task: NewTask,
  requested: ExtraRepoRequest[] | undefined,
  source: TaskRow | undefined,
): Promise<NewTask> {
  const candidates =
    requested?.map((request, index) => readCandidate(settings, request, index)) ??
    inherit(store, settings, source);
  const extras = candidates.map(({ stored }) => stored);
  checkNothingIsDropped(source, extras);
  if (extras.length === 0) return task;

  checkTask(task);
  checkDistinct(task.repoUrl, candidates);
  for (const candidate of candidates) {
    if (candidate.stored.writable) checkWritable(task, candidate);
    await checkRepoAccess(store, settings, task.teamId, candidate.access);
  }
  const extraLogins = candidates.flatMap(({ stored: { name }, access: { login } }) =>
    login ? { ...login, name } : [],
  );
  return {
    ...task,
    config: { ...task.config, extra_repos: extras },
    secrets: { ...task.secrets, extraLogins },
  };
}
