import type { ForgeTraits } from '../forge.ts';
import { gitHubApiUrl } from './create-octokit.ts';

export const gitHubTraits: ForgeTraits = {
  supportsApps: true,
  hasSubgroups: false,
  runsQuickActions: false,
  isDraftSetByTitle: false,
  gitUsername: 'x-access-token',
  tokenVariable: 'GITHUB_TOKEN',
  reviewPermissions: "`pull-requests: write`, which a fork's pull_request run never has",
  apiMediaType: 'application/vnd.github+json',
  templatePaths: ['.github/', '', 'docs/'].flatMap((folder) =>
    ['.md', '.txt', ''].map((extension) => `${folder}pull_request_template${extension}`),
  ),
  apiUrl: gitHubApiUrl,
  repoApiPath: (repoPath) => `repos/${repoPath}`,
  pullRequestRef: (number) => `refs/pull/${number}/head`,
  // The comment itself carries the range of lines.
  suggestionTag: () => 'suggestion',
};
