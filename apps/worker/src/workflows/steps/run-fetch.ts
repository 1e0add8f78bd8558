import { describeForgeApi, describeRepoApi } from '@codeforge/forge';
import { invalidField, truncate, tryParseJson } from '@codeforge/runtime';
import { findKey } from '@codeforge/store';
import { pickOutputsBounded, readAnswerBounded, type FetchStep } from '@codeforge/workflows';
import type { StepContext, StepWork } from './step-work.ts';
import { callUrl, type Call } from './call-url.ts';
import { openStepRepo } from './open-step-repo.ts';

type Address = Pick<Call, 'fetch' | 'url'> & { auth: Record<string, string> };

const SENTRY_CLOUD = /^https:\/\/([\w-]+\.)?sentry\.io(\/|$)/;

function isUnder(url: string, root: string): boolean {
  return `${new URL(url).href.replace(/[?#].*/, '')}/`.startsWith(`${root}/`);
}

async function addressRepo(
  context: StepContext,
  step: FetchStep,
  repo_url: string,
): Promise<Address> {
  const { repo, access } = await openStepRepo(context, { ...step, repo_url });
  const { repoUrl, headers } = describeRepoApi(repo, access.token);
  const url = step.path ? `${repoUrl}/${step.path.replace(/^\//, '')}` : repoUrl;
  if (!isUnder(url, repoUrl)) throw invalidField('path', 'leads out of the repository');
  return { fetch: access.fetch, url, auth: headers };
}

/** A stored key is sent only to the service that it belongs to. */
async function addressWithKey(
  { deps, run }: StepContext,
  url: string,
  name: string,
): Promise<Address> {
  const { store, config, fetch } = deps;
  const key = await findKey(store, run.teamId, name);
  if (!key) throw invalidField('key_name', `there is no key named "${name}"`);
  if (key.app)
    throw invalidField('key_name', "an App's token is for one repository; give repo_url and path");
  if (key.provider === 'sentry') {
    const sentryUrl = config.sentry.url;
    if (isUnder(url, sentryUrl) || (SENTRY_CLOUD.test(sentryUrl) && SENTRY_CLOUD.test(url)))
      return { fetch, url, auth: { authorization: `Bearer ${key.token}` } };
    throw invalidField(
      'key_name',
      `"${name}" is sent only to ${sentryUrl}; see the setting sentry.url`,
    );
  }
  const host = config.forges.find(
    ({ name: forge, type }) => forge === (key.forge ?? key.provider) && type === key.provider,
  );
  const api = host && describeForgeApi(host, key.token);
  if (api && isUnder(url, api.rootUrl)) return { fetch, url, auth: api.headers };
  throw invalidField('key_name', `"${name}" is sent only to ${api?.rootUrl ?? 'its own provider'}`);
}

async function chooseAddress(context: StepContext, step: FetchStep): Promise<Address> {
  const { url, repo_url, access_token } = step;
  if (!url && repo_url) return addressRepo(context, step, repo_url);
  if (!url) throw invalidField('url', 'field is required');
  const keyName = step.key_name ?? step.provider_key;
  if (keyName) return addressWithKey(context, url, keyName);
  const auth: Address['auth'] = access_token ? { authorization: `Bearer ${access_token}` } : {};
  return { fetch: context.deps.guarded.fetch, url, auth };
}

export async function runFetch(context: StepContext, step: FetchStep): Promise<StepWork> {
  const { method, outputs, max_characters: max = Infinity } = step;
  const { auth, ...address } = await chooseAddress(context, step);
  const body =
    step.body === undefined || typeof step.body === 'string'
      ? step.body
      : JSON.stringify(step.body);
  const isRepeatable = method !== 'POST' && method !== 'PATCH';
  const defaultHeaders = {
    ...(body !== undefined && {
      'content-type':
        tryParseJson(body) === undefined ? 'text/plain; charset=utf-8' : 'application/json',
    }),
    ...(!isRepeatable && { 'idempotency-key': context.idempotencyKey }),
  };
  const call = {
    ...address,
    method,
    body,
    isRepeatable,
    isReport: step.report,
    headers: [defaultHeaders, auth, step.headers],
  };
  const { status, text } = await callUrl(call, context.signal);

  if (outputs) return { result: await pickOutputsBounded(outputs, text) };
  if (text.length > max) return { result: { status, body: truncate(text, max), is_cut: true } };
  return { result: await readAnswerBounded(status, text) };
}
