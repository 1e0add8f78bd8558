import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';

export const PAGE_SIZE = 25;

interface Filters {
  get(name: string): string | undefined;
  /** Setting a filter goes back to the first page. */
  set(name: string, value: string): void;
  offset: number;
  /** The key changes whenever a filter or the offset changes. */
  key: string;
}

/**
 * A list's filters are kept in the URL, so that the list can be shared and the Back button works.
 */
export function useFilters(): Filters {
  const [params, setParams] = useSearchParams();
  return {
    get: (name) => params.get(name) ?? undefined,
    set(name, value) {
      const next = new URLSearchParams(params);
      next.delete('offset');
      if (value) next.set(name, value);
      else next.delete(name);
      setParams(next, { replace: true });
    },
    offset: Math.max(0, Math.trunc(Number(params.get('offset'))) || 0),
    key: params.toString(),
  };
}

export function Pager({ hasMore }: { hasMore: boolean }): ReactNode {
  const { offset, set } = useFilters();
  if (offset === 0 && !hasMore) return null;
  const move = (by: number): void => set('offset', offset + by > 0 ? `${offset + by}` : '');
  return (
    <nav className="row pager" aria-label="Pages">
      <button disabled={offset === 0} onClick={() => move(-PAGE_SIZE)}>
        Newer
      </button>
      <span className="muted">Page {Math.ceil(offset / PAGE_SIZE) + 1}</span>
      <button disabled={!hasMore} onClick={() => move(PAGE_SIZE)}>
        Older
      </button>
    </nav>
  );
}
