import { memo, type ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { ErrorBoundary } from './error-boundary.tsx';
import { ExternalLink } from './external-link.tsx';

// Text beyond these limits is not parsed, because on some inputs the parser's time is quadratic in
// the length or in the number of marks.
const MAX_CHARACTERS = 20_000;
const MAX_MARKS = 2000;

const PLUGINS = [remarkGfm];
const COMPONENTS: Components = {
  a: ({ href, children }) => <ExternalLink href={href}>{children}</ExternalLink>,
  // Images are not loaded, because the request would send the image's host whatever the agent put
  // in the URL.
  img: ({ alt }) => <span className="muted">[image{alt && `: ${alt}`}]</span>,
  h1: 'h3',
  h2: 'h3',
};

/** Renders an agent's Markdown. Any HTML in the Markdown is shown as text. */
export const Prose = memo(function Prose({ text }: { text: string }): ReactNode {
  const plain = <p className="verbatim">{text}</p>;
  if (text.length > MAX_CHARACTERS || text.split(/[*_[\]>~-]/).length > MAX_MARKS) return plain;
  return (
    <div className="prose">
      <ErrorBoundary fallback={plain}>
        <Markdown remarkPlugins={PLUGINS} components={COMPONENTS}>
          {text}
        </Markdown>
      </ErrorBoundary>
    </div>
  );
});
