import type { Profile } from '@codeforge/contract';
import { loadPrompt } from '@codeforge/runtime';

function readInstructions(name: string): string {
  return loadPrompt<never>(new URL(`../prompts/${name}.md`, import.meta.url))({});
}

const SQUAD = {
  'squad-backend': 'A specialist in services, data and APIs',
  'squad-frontend': 'A specialist in user interfaces',
  'squad-tester': 'A specialist in tests',
  'squad-writer': 'A specialist in documentation',
  'squad-fixer': "Mends other agents' work after a review has rejected it",
};

/** The built-in profiles name no CLI and no model, so that they work on every server. */
export const BUILT_IN_PROFILES: Profile[] = [
  {
    name: 'deep-review',
    description: 'A slow review that follows each change through the code around it',
    reasoning_effort: 'high',
    instructions: readInstructions('deep-review'),
    timeout_seconds: 1800,
    builtin: true,
  },
  ...Object.entries(SQUAD).map(([name, description]) => ({
    name,
    description,
    instructions: readInstructions(name),
    builtin: true,
  })),
];

export function findBuiltInProfile(name: string): Profile | undefined {
  return BUILT_IN_PROFILES.find((profile) => profile.name === name);
}
