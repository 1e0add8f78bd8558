export * from './connect-forge.ts';
export { ForgeError, unlessRefused } from './forge-error.ts';
export type * from './forge.ts';
export type * from './github/github-reviews.ts';
export type { GitHub } from './github/github.ts';
export type * from './gitlab/gitlab-discussions.ts';
export type { GitLab } from './gitlab/gitlab.ts';
export * from './locate-repo.ts';
export type * from './webhook.ts';
