import { isAtRest, type Task } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';
import { Callout } from '../ui/callout.tsx';
import { plural, sentence } from '../ui/format.ts';
import { Empty } from '../ui/page.tsx';

export function VerificationView({ task: { verification, status } }: { task: Task }): ReactNode {
  if (!verification)
    return isAtRest(status) ? (
      <Empty title="This work was not verified">
        Put <code>{'verify: {commands: [make test]}'}</code> in the repository’s{' '}
        <code>.codeforge.yml</code>, or fill in “Verify with” on a new task.
      </Empty>
    ) : (
      <Empty title="Not verified yet">Any checks run when the agent has finished.</Empty>
    );
  const {
    passed,
    attempts,
    commit,
    commands,
    error,
    protected_changes: protectedChanges,
    unmatched_protect: unmatched,
  } = verification;
  return (
    <>
      <div className="row">
        <Badge of={passed ? 'passed' : 'failed'} />
        <span className="muted">
          Commit <code>{commit.slice(0, 7)}</code>, after {plural(attempts, 'attempt')}
        </span>
      </div>
      {error && <Callout tone="bad">{sentence(error)}</Callout>}
      {protectedChanges && (
        <section className="card stack">
          <h2>Protected files that changed</h2>
          <pre>{protectedChanges.paths.join('\n')}</pre>
        </section>
      )}
      {unmatched && (
        <section className="card stack">
          <h2>Protected patterns that match no file</h2>
          <pre>{unmatched.join('\n')}</pre>
        </section>
      )}
      {commands.map(({ command, exit_code: code, output }, index) => (
        <section key={index} className="card stack">
          <div className="row spread">
            <span className="mono verbatim">$ {command}</span>
            <span className={`badge ${code === 0 ? 'good' : 'bad'}`}>Exit code {code}</span>
          </div>
          <pre>{output || '(no output)'}</pre>
        </section>
      ))}
    </>
  );
}
