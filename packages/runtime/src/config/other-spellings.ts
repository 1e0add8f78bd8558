import { CodeForgeError } from '../errors.ts';
import { findValue, withFallback, withValue } from './setting-tree.ts';

// These are settings of the API contract's reference server. See docs/moving.md.

const UNIT_SECONDS: Record<string, number> = { h: 3600, m: 60, s: 1 };

/** Reads seconds, or a duration as Go writes it, such as `1h30m`. */
function toSeconds(text: string): number {
  if (!/^(\d+[hms])+$/.test(text)) return Number(text);
  return text
    .matchAll(/(\d+)(\D)/g)
    .reduce((sum, [, count, unit = '']) => sum + Number(count) * (UNIT_SECONDS[unit] ?? 0), 0);
}

export const ALIASES = [
  { alias: 'tasks.default_timeout', key: 'tasks.default_timeout_seconds', convert: toSeconds },
  { alias: 'tasks.max_timeout', key: 'tasks.max_timeout_seconds', convert: toSeconds },
  {
    alias: 'webhooks.retry_count',
    key: 'webhooks.max_attempts',
    convert: (retries: string): number => Number(retries) + 1,
  },
];

/** Maps each section that has no meaning here to the reason. */
export const IGNORED_SECTIONS: ReadonlyMap<string, string> = new Map([
  ['sqlite', 'all state is in Postgres; see database.url'],
]);

/** Renames the aliases and drops the ignored sections. A setting's own name wins over its alias. */
export function respell(given: unknown): { tree: unknown; warnings: string[] } {
  let tree = given;
  for (const { alias, key, convert } of ALIASES) {
    const value = findValue(tree, alias.split('.'));
    if (value === undefined) continue;
    const isScalar = typeof value === 'string' || typeof value === 'number';
    const converted = isScalar ? convert(String(value).trim()) : Number.NaN;
    if (!Number.isInteger(converted) || converted < 1)
      throw new CodeForgeError(
        'bad_config',
        `bad setting: ${alias}: must be a whole number; it stands for ${key}`,
      );
    tree = withFallback(withValue(tree, alias.split('.'), undefined), key.split('.'), converted);
  }
  const warnings: string[] = [];
  for (const [section, reason] of IGNORED_SECTIONS) {
    const keys = Object.keys(findValue(tree, [section]) ?? {});
    warnings.push(
      ...keys.map((key) => `${section}.${key} has no meaning here, and is ignored: ${reason}`),
    );
    tree = withValue(tree, [section], undefined);
  }
  return { tree, warnings };
}
