import type { Profile } from '@codeforge/contract';
import { loadPrompt } from '@codeforge/runtime';

const deepReview = loadPrompt<never>(new URL('../prompts/deep-review.md', import.meta.url));

/** They name no CLI and no model, so that they work on every server. */
export const BUILT_IN_PROFILES = [
  {
    name: 'deep-review',
    description: 'A slow review that follows each change through the code around it',
    reasoning_effort: 'high',
    instructions: deepReview({}),
    timeout_seconds: 1800,
    builtin: true,
  },
] satisfies Profile[];

export function findBuiltInProfile(name: string): (typeof BUILT_IN_PROFILES)[number] | undefined {
  return BUILT_IN_PROFILES.find((profile) => profile.name === name);
}
