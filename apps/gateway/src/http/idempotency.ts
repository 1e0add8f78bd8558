import { CodeForgeError, sha256 } from '@codeforge/runtime';

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)));
}

export function hashRequest(request: object): string {
  return sha256(JSON.stringify(request, withSortedKeys));
}

export function requireSameRequest(
  earlier: { requestHash: string | null },
  requestHash: string | undefined,
): void {
  if (earlier.requestHash === requestHash) return;
  throw new CodeForgeError(
    'conflict',
    'this Idempotency-Key was used for another request; choose a new one',
  );
}
