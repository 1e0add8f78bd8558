import { truncate } from '@codeforge/runtime';
import { holds, renderText } from '../template/render.ts';
import type { Scope } from '../template/values.ts';
import type { Check } from './step-configs.ts';

const MAX_MESSAGE_CHARACTERS = 2000;

/** Returns the message of the first check that fails. Later checks are not evaluated. */
export function findUnmet(checks: Check[], scope: Scope): string | undefined {
  const unmet = checks.find(({ that }) => !holds(that, scope));
  if (!unmet) return undefined;
  const message = renderText(unmet.otherwise, scope).trim() || `${unmet.that} does not hold`;
  return truncate(message, MAX_MESSAGE_CHARACTERS, '…');
}
