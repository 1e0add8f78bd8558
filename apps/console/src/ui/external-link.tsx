import type { ReactNode } from 'react';

/** The URL may be untrusted, so anything but an HTTP or HTTPS URL is shown as plain text. */
export function ExternalLink({
  href,
  className,
  children,
}: {
  href: string | undefined;
  className?: string;
  children: ReactNode;
}): ReactNode {
  if (!href || !/^https?:\/\//i.test(href)) return children;
  return (
    <a href={href} title={href} className={className} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}
