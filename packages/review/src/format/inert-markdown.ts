import { truncate, withoutMentions } from '@codeforge/runtime/basics';

// A model may repeat whatever an outsider wrote, and we post it with our token's permissions. The
// output of this module still renders as Markdown, but runs no GitLab quick action, mentions
// nobody, loads no image, and has no HTML that could hide one of our markers.

const FENCE_OPENING = /^\s*(`{3,}|~{3,})([^`]*)$/;
/** Forges render or apply code blocks in these languages instead of just showing them. */
const ACTIVE_LANGUAGES = /^(suggestion|mermaid|math|plantuml|kroki|geojson|topojson|stl|glql)/i;

const CODE_SPAN = /(?<!`)(`[^`]+`|``(?:[^`]|(?<!`)`(?!`))+(?<!`)``)(?!`)/;
const INDENTED = /^( {4}|\t)/;
const LIST_ITEM = /^\s*([-*+]|\d+[.)])\s/;

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

export function codeSpan(text: string): string {
  const flat = text.replaceAll(/[\r\n]/g, ' ');
  const ticks = '`'.repeat(longestBacktickRun(flat) + 1);
  return ticks.length > 1 ? `${ticks} ${flat} ${ticks}` : `\`${flat}\``;
}

export function fenceFor(code: string): string {
  // GitLab drops carriage returns before it looks for the closing fence.
  return '`'.repeat(Math.max(3, longestBacktickRun(code.replaceAll('\r', '')) + 1));
}

export function codeBlock(code: string, language = ''): string {
  const fence = fenceFor(code);
  const lines = [fence + language, ...code.replaceAll('\r', '').split('\n'), fence];
  // Indenting keeps a quick action out of the first column, and Markdown removes the fence's indent
  // from the code again.
  const indent = lines.some((line) => /^\/\w/.test(line)) ? ' ' : '';
  return lines.map((line) => indent + line).join('\n');
}

function escapeProse(text: string): string {
  const escaped = text
    .replaceAll(/[\\|$]|~(?=~)|!(?=\[)|\](?=[([:\]])/g, '\\$&')
    .replaceAll(/&(?=#|\w{1,40};)/g, '&amp;')
    .replaceAll(/<(?=\S)/g, '&lt;')
    .replaceAll('`', '&#96;');
  return withoutMentions(escaped);
}

function inertLine(line: string): string {
  const parts = line.split(CODE_SPAN).map((part, index, all) => {
    if (index % 2 === 0) return escapeProse(part);
    // A bare URL extends to the next space, and would swallow the backtick that opens the code
    // span.
    const wordBefore = all[index - 1]?.split(' ').at(-1) ?? '';
    return /[:.@]/.test(wordBefore) ? ` ${part}` : part;
  });
  // A row of dashes and colons is escaped too, because it starts a table, whose cells can split a
  // code span.
  return parts.join('').replace(/^(\s*)([/>]|:(?=-+:?\s*$)|-(?=-*:\s*$))/, '$1\\$2');
}

/**
 * Turns indented code into a fenced block, because our escapes would be visible in an indented
 * block.
 */
function fenceIndentedCode(text: string): string {
  if (/```|~~~/.test(text)) return text;
  const paragraphs = text.split('\n\n');
  const isCode = (paragraph: string): boolean =>
    paragraph.split('\n').every((line) => INDENTED.test(line) && !LIST_ITEM.test(line));
  return paragraphs
    .map((paragraph) =>
      isCode(paragraph) ? codeBlock(paragraph.replaceAll(/^( {4}|\t)/gm, '')) : paragraph,
    )
    .join('\n\n');
}

function render(text: string): string {
  const lines = fenceIndentedCode(text.replaceAll('\r', '').trim()).split('\n').values();
  const rendered: string[] = [];
  for (const line of lines) {
    const [, fence, info = ''] = FENCE_OPENING.exec(line) ?? [];
    if (!fence) {
      rendered.push(inertLine(line));
      continue;
    }
    const code: string[] = [];
    for (let next = lines.next(); !next.done && next.value.trim() !== fence; next = lines.next()) {
      code.push(next.value);
    }
    const language = /^[\w+#-]*/.exec(info.trim())?.[0] ?? '';
    rendered.push(
      '',
      codeBlock(code.join('\n'), ACTIVE_LANGUAGES.test(language) ? '' : language),
      '',
    );
  }
  return rendered.join('\n');
}

/**
 * Renders untrusted text within a length limit. The text is cut before it is rendered, so every
 * fence is closed.
 */
export function inertMarkdown(text: string, maxCharacters: number): string {
  for (let limit = maxCharacters; ; limit = Math.floor(limit / 2)) {
    const rendered = render(truncate(text, limit, ''));
    const notice = text.length > limit ? '\n\n_(cut: too long to show whole)_' : '';
    if (rendered.length <= maxCharacters) return rendered + notice;
  }
}
