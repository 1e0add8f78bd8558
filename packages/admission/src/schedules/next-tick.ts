import { describeError, invalidField } from '@codeforge/runtime/basics';
import { Cron } from 'croner';

export interface Times {
  cron: string;
  timezone: string;
}

function checkTimezone(timeZone: string): void {
  try {
    new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions();
  } catch {
    throw invalidField('timezone', 'must be an IANA name, such as Europe/Prague');
  }
}

/** Returns the first time after `after` that matches, or null if no later time does. */
export function findNextTick({ cron, timezone }: Times, after: Date): Date | null {
  checkTimezone(timezone);
  // The cron library would read text with a colon as a single date and time.
  if (cron.includes(':')) throw invalidField('cron', 'must be five fields, such as "0 9 * * 1-5"');
  try {
    return new Cron(cron, { timezone }).nextRun(after);
  } catch (error) {
    throw invalidField('cron', describeError(error).replace(/^CronPattern: /, ''));
  }
}
