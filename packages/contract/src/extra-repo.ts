import { z } from 'zod';
import { BranchName, Name, Secret, requestObject } from './fields.ts';
import { repoIdentity } from './repo-url.ts';

export const MAX_EXTRA_REPOS = 8;
const MAX_NAME_CHARACTERS = 100;

export const FolderName = z
  .string()
  .max(MAX_NAME_CHARACTERS)
  .regex(/^\w[\w.-]*$/, 'may hold only letters, digits and "_", and after the first "." and "-"');

/** A repository that is checked out beside the task's own, as it is stored and shown. */
export const ExtraRepo = z.object({
  repo_url: z.string().max(2048),
  name: FolderName.describe("Its folder. Unset, the last part of the repository's URL"),
  writable: z.boolean().describe('Unset, it is read-only'),
  provider_key: Name.optional().describe("Its own stored key; the task's is not used"),
  source_branch: BranchName.optional().describe('The branch to check out'),
  target_branch: BranchName.optional().describe("Its pull request's base branch"),
});
export type ExtraRepo = z.infer<typeof ExtraRepo>;

export const ExtraRepoRequest = requestObject({
  ...ExtraRepo.partial({ name: true, writable: true }).shape,
  access_token: Secret.optional().describe('Used in place of `provider_key`; never returned'),
});
export type ExtraRepoRequest = z.infer<typeof ExtraRepoRequest>;

/** One of the pull requests of a task that has extra repositories. */
export const RepoPullRequest = z.object({
  name: z.string().describe("The repository's folder"),
  repo_url: z.string(),
  pr_url: z.string(),
  pr_number: z.int(),
  branch: z.string(),
});
export type RepoPullRequest = z.infer<typeof RepoPullRequest>;

/** Returns the default folder name for a repository. The task's own repository always uses it. */
export function folderNameOf(repoUrl: string): string {
  const last = repoIdentity(repoUrl).replace(/\/+$/, '').split('/').at(-1) ?? '';
  const name = last.replaceAll(/[^\w.-]/g, '-').replace(/^[.-]+/, '');
  return name.slice(0, MAX_NAME_CHARACTERS) || 'repo';
}
