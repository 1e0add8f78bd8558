import type { Task } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { ExternalLink } from '../ui/external-link.tsx';
import { firstLine } from '../ui/format.ts';
import { Json } from '../ui/page.tsx';
import { Prose } from '../ui/prose.tsx';
import type { Entry } from './fold-events.ts';
import { describeCall, parseObject } from './read-tool-call.ts';

interface Folding {
  isOpen: boolean;
  onToggle(): void;
}

interface FoldProps extends Folding {
  name: string;
  preview: string;
  hasFailed?: boolean;
  children: ReactNode;
}

function Fold({ name, preview, hasFailed, isOpen, onToggle, children }: FoldProps): ReactNode {
  return (
    <div className="fold">
      <button className="fold-head" aria-expanded={isOpen} onClick={onToggle}>
        <strong>{name}</strong>
        <span className="mono">{firstLine(preview, 200)}</span>
        {hasFailed && <span className="wrong small">failed</span>}
      </button>
      {isOpen && <div className="fold-body">{children}</div>}
    </div>
  );
}

export function promptOf({ iterations, prompt }: Task, iteration: number): string {
  return iteration === 1 ? prompt : (iterations?.[iteration - 1]?.prompt ?? '');
}

export function EntryView({
  entry,
  task,
  ...folding
}: { entry: Entry; task: Task } & Folding): ReactNode {
  switch (entry.kind) {
    case 'prompt':
      return (
        <div className="prompt">
          <p className="eyebrow">{entry.iteration === 1 ? 'Prompt' : 'Follow-up'}</p>
          <p className="verbatim">{promptOf(task, entry.iteration)}</p>
        </div>
      );
    case 'text':
      return (
        <div className="said">
          <Prose text={entry.text} />
        </div>
      );
    case 'thinking':
      return (
        <Fold name="Thinking" preview={entry.text} {...folding}>
          <pre>{entry.text}</pre>
        </Fold>
      );
    case 'data':
      return (
        <Fold name="Answer" preview={entry.text} {...folding}>
          <Json value={parseObject(entry.text)} />
        </Fold>
      );
    case 'tool': {
      const { name, preview, input } = describeCall(entry.text);
      return (
        <Fold
          name={input ? name : 'Result'}
          preview={preview}
          hasFailed={entry.hasFailed}
          {...folding}
        >
          {input && <pre>{input}</pre>}
          <pre className="result">{(entry.result ?? '(no result)') || '(no output)'}</pre>
        </Fold>
      );
    }
    case 'milestone':
      return (
        <p className={`milestone ${entry.tone ?? 'plain'}`}>
          <span>
            <ExternalLink href={entry.url}>{entry.text}</ExternalLink>
          </span>
          <time dateTime={entry.at}>{new Date(entry.at).toLocaleTimeString()}</time>
        </p>
      );
  }
}
