import type { Finding } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';
import { Prose } from '../ui/prose.tsx';

/** A finding that is not shown at its line (`isApart`) also shows the code that it quotes. */
export function FindingView({
  finding,
  isApart,
}: {
  finding: Finding;
  isApart?: boolean;
}): ReactNode {
  const { severity, file, line, end_line: end, quote, suggestion, replacement } = finding;
  const lines = line > 0 ? `:${line}${end && end > line ? `–${end}` : ''}` : '';
  return (
    <article className="finding">
      <div className="row">
        <Badge of={severity} />
        <span className="mono muted">{file + lines}</span>
        {finding.unverified && (
          <span className="muted small">What it quotes is not in the code</span>
        )}
      </div>
      {isApart && quote && <pre>{quote}</pre>}
      <Prose text={finding.description} />
      {suggestion && <Prose text={`**Suggestion:** ${suggestion}`} />}
      {replacement && <pre className="replacement">{replacement}</pre>}
    </article>
  );
}
