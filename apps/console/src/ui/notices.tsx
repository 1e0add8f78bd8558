import { createContext, use, useEffect, useState, type ReactNode } from 'react';

const SHOWN_MS = 5000;

interface Notice {
  text: string;
  /** A problem stays on screen until the user dismisses it. */
  isProblem?: boolean;
}

const NoticeContext = createContext<(notice: Notice) => void>(() => undefined);

export function useNotify(): (notice: Notice) => void {
  return use(NoticeContext);
}

/** Shows the result of the last action. */
export function Notices({ children }: { children: ReactNode }): ReactNode {
  const [notice, setNotice] = useState<Notice>();
  useEffect(() => {
    if (!notice || notice.isProblem) return undefined;
    const timer = setTimeout(() => setNotice(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <NoticeContext value={setNotice}>
      {children}
      <div className="notices" aria-live="polite">
        {notice && (
          <div className={`callout ${notice.isProblem ? 'bad' : 'good'}`}>
            <span>{notice.text}</span>
            {notice.isProblem && <button onClick={() => setNotice(undefined)}>Dismiss</button>}
          </div>
        )}
      </div>
    </NoticeContext>
  );
}
