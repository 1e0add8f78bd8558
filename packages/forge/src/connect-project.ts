import type { ForgeAccess } from './forge.ts';
import { connectGitHubProject } from './github/github-project.ts';
import { connectGitLabProject } from './gitlab/gitlab-project.ts';
import type { ForgeRepo } from './locate-repo.ts';
import type { Project } from './project.ts';

export function connectProject(
  { host, path }: ForgeRepo,
  access: Omit<ForgeAccess, 'host'>,
): Project {
  const connect = host.type === 'github' ? connectGitHubProject : connectGitLabProject;
  return connect({ ...access, host }, path);
}
