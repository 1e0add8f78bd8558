import { bounded, invalidField } from '@codeforge/runtime/basics';
import { findNextTick, type Times } from './next-tick.ts';

/** What people mean by each abbreviation. Some have other meanings too, and `BST` is read as Dhaka. */
const ZONES_MEANT: Record<string, string> = {
  'AEST AEDT AET': 'Australia/Sydney',
  'AST ADT': 'America/Halifax or Asia/Riyadh',
  BST: 'Europe/London',
  CEST: 'Europe/Berlin',
  'CST CDT': 'America/Chicago or Asia/Shanghai',
  'EST EDT ET': 'America/New_York',
  IST: 'Asia/Kolkata, Europe/Dublin or Asia/Jerusalem',
  JST: 'Asia/Tokyo',
  'MST MDT': 'America/Denver or America/Phoenix',
  'PST PDT PT': 'America/Los_Angeles',
};
/** These three-letter names are in the IANA database, and mean what they seem to. */
const PLAIN_NAMES = /^(UTC|UCT|GMT|CET|EET|MET|WET|HST|PRC|ROC|ROK)$/;
const DAYS = ['SUN', 'MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT'];

function checkTimezone(timezone: string): void {
  const name = timezone.toUpperCase();
  const [, meant] =
    Object.entries(ZONES_MEANT).find(([names]) => names.split(' ').includes(name)) ?? [];
  if (meant || (/^[A-Z]{3}$/.test(name) && !PLAIN_NAMES.test(name)))
    throw invalidField(
      'timezone',
      `is an abbreviation; give an IANA name, such as ${meant ?? 'Europe/Prague'}`,
    );
}

/** AWS and Quartz count the days of the week from Sunday as 1. */
function withDayNames(field: string): string {
  return field.replaceAll(/(?<![/#\d])[1-7](?!\d)/g, (day) => DAYS[Number(day) - 1] ?? day);
}

/** Refuses the dialects with a `?` that would be read as other times than their own scheduler's. */
function checkCron(cron: string): void {
  const fields = cron.replace(/^cron\((.*)\)$/, '$1').split(/\s+/);
  const respell = (kept: string[]): string =>
    [...kept.slice(0, -1), withDayNames(kept.at(-1) ?? '')].join(' ').replaceAll('?', '*');
  if (fields.length === 6 && (fields[2] === '?' || fields[4] === '?'))
    throw invalidField(
      'cron',
      `is in AWS's form, which ends with the year; write "${respell(fields.slice(0, 5))}"`,
    );
  const weekdays = fields[5] ?? '';
  if (fields[3] === '?' && withDayNames(weekdays) !== weekdays)
    throw invalidField(
      'cron',
      `is in Quartz's form, where 1 is Sunday; name the days, as in "${respell(fields.slice(0, 6))}"`,
    );
}

/**
 * Checks the times that a request gives, and returns the next tick. A schedule's stored times are
 * not checked again, so that it goes on as it did.
 */
export function findFirstTick(times: Times, given: Partial<Times>, after: Date): Date | null {
  if (given.timezone) checkTimezone(given.timezone);
  if (given.cron) checkCron(given.cron);
  return findNextTick(times, after);
}

export const findFirstTickBounded = bounded(import.meta.url, findFirstTick, {
  field: 'cron',
  problem: 'takes too long to find its next time; make it simpler',
});
