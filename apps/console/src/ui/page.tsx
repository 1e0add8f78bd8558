import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { Callout, describeError } from './callout.tsx';

interface PageProps {
  title: string;
  about?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, about, actions, children }: PageProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  // Move the focus to the heading, so that the keyboard and a screen reader start at the top, as
  // after a real page load.
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <>
      <title>{`${title} · CodeForge`}</title>
      <div className="page-head">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {about && <div className="about">{about}</div>}
        </div>
        <div className="row">{actions}</div>
      </div>
      {children}
    </>
  );
}

/** An empty state, whose `children` tell the user what to do next. */
export function Empty({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children(data: Data): ReactNode;
}

/** Shows a query's data or its error. Earlier data stays visible if a refetch fails. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const { data, error, refetch } = query;
  return (
    <>
      {error && (
        <Callout tone="bad">
          <span>{describeError(error)}</span>
          <button onClick={() => void refetch()}>Try again</button>
        </Callout>
      )}
      {data === undefined
        ? !error && <output className="loading">Loading…</output>
        : children(data)}
    </>
  );
}

/** Lists names with their values, and leaves out the names that have no value. */
export function Facts({ of }: { of: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(of)
        .filter(([, value]) => value !== undefined && value !== '')
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Json({ value }: { value: unknown }): ReactNode {
  return <pre>{JSON.stringify(value, undefined, 2)}</pre>;
}
