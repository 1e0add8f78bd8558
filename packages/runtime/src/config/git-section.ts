import { BranchName } from '@codeforge/contract';
import { z } from 'zod';
import { Count, Flag, Text } from './values.ts';

const BranchPrefix = Text.max(100).refine(
  (prefix) => BranchName.safeParse(`${prefix}task`).success,
  'must be the start of a valid git branch name, such as bots/codeforge/',
);

export const git = z.strictObject({
  max_lfs_mb: Count.default(2048).describe(
    'The limit on the LFS files that one checkout downloads. The largest files past it stay pointers.',
  ),
  allow_file_urls: Flag.default(false).describe(
    "Whether `file://` URLs may name repositories on a worker's disk.",
  ),
  branch_prefix: BranchPrefix.default('codeforge/').describe(
    'The start of the name of each new branch. Give gateways and workers the same one.',
  ),
  commit_author: Text.max(200)
    .regex(/^[^<>\p{Cc}]+$/u, 'must be a name alone; the address goes in git.commit_email')
    .optional()
    .describe("The name of each commit's author and committer. Unset, the key's own account."),
  commit_email: Text.max(254)
    .regex(/^[^<>@\s\p{Cc}]+@[^<>@\s\p{Cc}]+$/u, 'must be an e-mail address')
    .optional()
    .describe("The address of each commit's author and committer. Unset, the key's own account."),
});
