/** The list is copied and stored with its event, so its length must not be the author's choice. */
const MAX_MENTIONS = 1000;
const FENCE = /^\s*(?:[-*+] +|\d+\. +)?(`{3,}(?!.*`)|~{3,}|>>>\s*$)/;
const LIST_ITEM = /^\s*(?:[-*+]|\d+[.)])\s/;
const CODE_SPAN = /(?<!`)(`{1,10})(?!`)[^]*?(?<!`)\1(?!`)/g;
/**
 * Matches `@login`, except in an email address, a path, or a team or package name such as
 * `@acme/web`.
 */
const MENTION = /(?<![\p{L}\p{N}_@/\\.+-])@(\w(?:[\w.-]{0,254}\w)?(?:\[bot\])?)(?![\w/]|[.-]+\w)/gu;

/**
 * Returns the paragraphs that are neither code nor quoted. GitLab also fences a quote with `>>>`.
 */
function ownParagraphs(markdown: string): string[] {
  let fence: string | undefined;
  let isQuote = false;
  let isList = false;
  let previous = '';
  const lines = markdown.split(/\r\n?|\n/).map((line) => {
    const text = line.trim();
    if (fence) {
      if (text.startsWith(fence) && new Set(text).size === 1) fence = undefined;
      return '';
    }
    fence = FENCE.exec(line)?.[1]?.trim();
    // A quote continues until the next blank line.
    isQuote = !fence && text !== '' && (isQuote || text.startsWith('>'));
    if (/^\S/.test(line)) isList = LIST_ITEM.test(line);
    const isIndentedCode = !isList && previous === '' && /^( {4}|\t)/.test(line);
    previous = fence || isQuote || isIndentedCode ? '' : text;
    return previous;
  });
  return lines.join('\n').split('\n\n');
}

/**
 * Returns the logins that a comment mentions outside code and quotes, in lower case and without
 * repeats.
 */
export function findMentions(markdown: string): string[] {
  const prose = ownParagraphs(markdown).map((text) => text.replaceAll(CODE_SPAN, ' '));
  const logins = [...prose.join('\n').matchAll(MENTION)].map(([, login = '']) =>
    login.toLowerCase(),
  );
  return [...new Set(logins)].slice(0, MAX_MENTIONS);
}
