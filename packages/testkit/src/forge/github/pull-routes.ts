import type { FakePull } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import { USERS } from '../users.ts';
import type { GitHubRoutes } from './github-router.ts';

const MAX_LISTED_FILES = 3000;
const STATUSES: Record<string, string> = { A: 'added', D: 'removed', R: 'renamed', T: 'changed' };

export function presentPull(
  pull: FakePull,
): Record<string, unknown> & { head: object; base: object } {
  const { title, description, author, headBranch, baseBranch, isDraft } = pull.details;
  return {
    number: pull.number,
    html_url: pull.url,
    state: pull.state === 'open' ? 'open' : 'closed',
    title,
    body: description || null,
    draft: isDraft,
    user: { id: author.id, login: author.login, type: 'User' },
    author_association: 'CONTRIBUTOR',
    head: { ref: headBranch, sha: pull.headCommit },
    base: { ref: baseBranch, sha: pull.versions.at(-1)?.start },
  };
}

export const pullRoutes: GitHubRoutes = {
  'GET /repos/{owner}/{repo}/pulls/{pull_number}': ({ response, pull }) =>
    response.json(presentPull(pull)),

  'GET /repos/{owner}/{repo}/pulls/{pull_number}/files': ({ request, response, pull }) => {
    const files = pull.filesAt().map(({ path, oldPath, status, patch }) => ({
      filename: path,
      previous_filename: status === 'R' ? oldPath : undefined,
      status: STATUSES[status] ?? 'modified',
      patch,
    }));
    sendPage(request, response, files.slice(0, MAX_LISTED_FILES), 30);
  },

  'GET /repos/{owner}/{repo}/collaborators/{username}/permission': ({
    request,
    response,
    user,
    repo,
  }) => {
    if (!user.canWrite)
      throw new Refusal(403, { message: 'Must have push access to view collaborator permission.' });
    const asked = USERS.find(({ login }) => login === request.params.username);
    if (!asked) throw new Refusal(404, { message: 'Not Found' });
    response.json({ permission: asked.canWrite ? 'write' : repo.isPrivate ? 'none' : 'read' });
  },
};
