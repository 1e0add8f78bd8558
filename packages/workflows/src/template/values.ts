import { CodeForgeError } from '@codeforge/runtime/basics';

/** The values that templates can read, keyed by the first segment of a path. */
export type Scope = Record<string, unknown>;

export function templateError(problem: string): CodeForgeError {
  return new CodeForgeError('invalid_input', problem);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Reads a path. A field name applied to a list reads that field from each item. A missing value is
 * undefined.
 */
export function lookUp(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return value;
  if (Array.isArray(value)) {
    if (/^\d+$/.test(key)) return lookUp(value[Number(key)], rest);
    return value.flatMap((item) => lookUp(item, [key, ...rest]) ?? []);
  }
  return isRecord(value) && Object.hasOwn(value, key) ? lookUp(value[key], rest) : undefined;
}

export function toText(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function sizeOf(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  return isRecord(value) ? Object.keys(value).length : toText(value).length;
}

/** Parameters are strings, so "false", "0" and "" count as false. */
export function isTrue(value: unknown): boolean {
  if (typeof value === 'object') return sizeOf(value) > 0;
  return !['', 'false', '0'].includes(toText(value).trim());
}

export function findNumber(value: unknown): number | undefined {
  const text = toText(value).trim();
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

/** Maps every string in a JSON value, passing each string's path to `change`. */
export function mapStrings(
  value: unknown,
  change: (text: string, path: string[]) => unknown,
  path: string[] = [],
): unknown {
  if (typeof value === 'string') return change(value, path);
  if (Array.isArray(value))
    return value.map((item, index) => mapStrings(item, change, [...path, String(index)]));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapStrings(item, change, [...path, key])]),
  );
}
