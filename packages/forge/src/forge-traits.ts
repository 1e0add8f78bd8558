import type { ForgeType } from '@codeforge/runtime';
import type { ForgeTraits } from './forge.ts';
import { gitHubTraits } from './github/github-traits.ts';
import { gitLabTraits } from './gitlab/gitlab-traits.ts';

export const forgeTraits: Record<ForgeType, ForgeTraits> = {
  github: gitHubTraits,
  gitlab: gitLabTraits,
};
