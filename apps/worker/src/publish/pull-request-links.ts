import { withoutSection } from '@codeforge/review';

const START = '<!-- codeforge:related -->';
const END = '<!-- /codeforge:related -->';

/** Removes the "Related" section that `withLinks` added to a description. */
export function withoutLinks(description: string): string {
  return withoutSection(description, START, END);
}

/** Ends a description with links to the task's other pull requests, if there are any. */
export function withLinks(description: string, urls: string[]): string {
  if (urls.length === 0) return description;
  const links = urls.map((url) => `- ${url}`).join('\n');
  const parts = [
    withoutLinks(description),
    START,
    '## Related',
    'The same task opened:',
    links,
    END,
  ];
  return parts.filter(Boolean).join('\n\n');
}
