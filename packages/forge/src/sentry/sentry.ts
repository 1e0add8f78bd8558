import type { SentryObject } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import type { TokenVerdict } from '../accounts/account.ts';
import { verifyToken } from '../accounts/verify-token.ts';
import { unlessRefused, type ProviderAccess } from '../forge-error.ts';
import { PAGE_SIZE, readList, readObject, type SentryList } from './read-sentry.ts';

const MAX_SEARCHED_ORGANIZATIONS = 20;

export interface IssueSearch {
  org: string;
  /** The project's slug or id. */
  project: string;
  query: string;
  sort?: string;
  limit: number;
}

export interface Sentry {
  verify(): Promise<TokenVerdict>;
  listOrganizations(): Promise<SentryList>;
  listProjects(org: string): Promise<SentryList>;
  listIssues(search: IssueSearch): Promise<SentryList>;
  getIssue(id: string, org?: string): Promise<SentryObject>;
  getLatestEvent(id: string, org?: string): Promise<SentryObject>;
}

export function connectSentry(access: ProviderAccess): Sentry {
  const listOrganizations = (limit?: number): Promise<SentryList> =>
    readList(access, ['organizations'], { limit });
  const listProjects = (org: string): Promise<SentryList> =>
    readList(access, ['organizations', org, 'projects']);

  /** Sentry's issue search takes a project's id, not its slug. */
  async function getProjectId(org: string, project: string): Promise<string> {
    const { items, truncated } = await listProjects(org);
    const found = items.find(({ slug }) => slug === project);
    if (found) return String(found.id);
    if (/^\d+$/.test(project)) return project;
    const remedy = truncated ? `among its first ${items.length}; give the id` : 'for this key';
    throw invalidField('project', `"${org}" has no project "${project}" ${remedy}`);
  }

  /**
   * Sentry keeps an issue under its organization. If the caller names none, the key's organizations
   * are searched.
   */
  async function readIssueResource(
    id: string,
    rest: string[],
    org?: string,
  ): Promise<SentryObject> {
    const read = (slug: string): Promise<SentryObject> =>
      readObject(access, ['organizations', slug, 'issues', id, ...rest]);
    if (org) return read(org);

    const { items, truncated } = await listOrganizations(MAX_SEARCHED_ORGANIZATIONS);
    if (items.length === 1) return read(String(items[0]?.slug));
    for (const { slug } of items) {
      const found = await unlessRefused([403, 404], read(String(slug)));
      if (found) return found;
    }
    const searched = `the key's ${truncated ? 'first ' : ''}${items.length} organizations`;
    const message = `${access.host.url} shows no issue ${id} in ${searched}; check the id, or give \`org\``;
    throw new CodeForgeError('provider_refused', message);
  }

  return {
    verify: () => verifyToken(() => listOrganizations(1).then(() => ({}))),
    listOrganizations: () => listOrganizations(),
    listProjects,

    async listIssues({ org, project, query, sort, limit }) {
      return readList(access, ['organizations', org, 'issues'], {
        limit,
        query: {
          project: await getProjectId(org, project),
          query,
          // Our API still uses Sentry's old name for this sort order.
          sort: sort === 'priority' ? 'trends' : sort,
          limit: String(Math.min(limit, PAGE_SIZE)),
        },
      });
    },

    getIssue: (id, org) => readIssueResource(id, [], org),
    getLatestEvent: (id, org) => readIssueResource(id, ['events', 'latest'], org),
  };
}
