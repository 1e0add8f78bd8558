import type { Identity } from '../commits/identity.ts';
import type { CommitStyle } from './outgoing-commits.ts';
import type { PushRule } from './push-refusal.ts';

/** One way in which a snapshot can be pushed. */
export interface PushWay extends CommitStyle {
  /** The base branch is merged into the pushed branch. */
  bringsBaseIn?: boolean;
}

export interface PushChoices {
  identities: Identity[];
  fallbackMessage: string | undefined;
  mayBringBaseIn: boolean;
}

function findChange(way: PushWay, rule: PushRule, choices: PushChoices): PushWay | undefined {
  const { identities, fallbackMessage, mayBringBaseIn } = choices;
  const identity = way.identity && identities[identities.indexOf(way.identity) + 1];
  if (rule === 'identity' && identity) return { identity };
  if (rule === 'signOff' && !way.signsOff) return { signsOff: true };
  if (rule === 'message' && fallbackMessage && !way.message) return { message: fallbackMessage };
  if (rule === 'workflow' && mayBringBaseIn && !way.bringsBaseIn) return { bringsBaseIn: true };
  return undefined;
}

/**
 * Returns a way that may satisfy the rules which refused the last one. No change is made twice, so
 * the ways run out.
 */
export function findAnotherWay(
  way: PushWay,
  rules: PushRule[],
  choices: PushChoices,
): PushWay | undefined {
  const changes = rules.flatMap((rule) => findChange(way, rule, choices) ?? []);
  return changes.length > 0
    ? changes.reduce((all, change) => ({ ...all, ...change }), way)
    : undefined;
}
