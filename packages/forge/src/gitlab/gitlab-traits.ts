import type { ForgeTraits } from '../forge.ts';

export const gitLabTraits: ForgeTraits = {
  supportsApps: false,
  hasSubgroups: true,
  runsQuickActions: true,
  isDraftSetByTitle: true,
  gitUsername: 'oauth2',
  tokenVariable: 'GITLAB_TOKEN',
  reviewPermissions: 'the scope `api` and the role Developer',
  apiMediaType: 'application/json',
  templatePaths: ['.gitlab/merge_request_templates/default.md'],
  apiUrl: (hostUrl) => `${hostUrl}/api/v4`,
  repoApiPath: (repoPath) => `projects/${encodeURIComponent(repoPath)}`,
  pullRequestRef: (iid) => `refs/merge-requests/${iid}/head`,
  // The comment is on the last line, and the tag counts the lines above and below that one.
  suggestionTag: (lineCount) => `suggestion:-${lineCount - 1}+0`,
};
