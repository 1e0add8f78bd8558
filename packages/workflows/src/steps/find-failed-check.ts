import { bounded, truncate } from '@codeforge/runtime/basics';
import { holds, renderText } from '../template/render.ts';
import type { Scope } from '../template/values.ts';
import type { Check } from './step-configs.ts';

const MAX_MESSAGE_CHARACTERS = 2000;

/** Returns the message of the first check that fails. Later checks are not evaluated. */
export function findFailedCheck(checks: Check[], scope: Scope): string | undefined {
  const failed = checks.find(({ that }) => !holds(that, scope));
  if (!failed) return undefined;
  const message = renderText(failed.otherwise, scope).trim() || `${failed.that} does not hold`;
  return truncate(message, MAX_MESSAGE_CHARACTERS, '…');
}

export const findFailedCheckBounded = bounded(import.meta.url, findFailedCheck, {
  field: 'checks',
  problem: 'take too much time or memory; make their templates simpler',
});
