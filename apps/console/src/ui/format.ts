/**
 * Capitalizes one of the API's messages, which begin in lower case. A leading field name such as
 * `repo_url` is left as it is.
 */
export function sentence(text: string): string {
  return text.replace(/^[a-z](?=[a-z]*( |$))/, (letter) => letter.toUpperCase());
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatUsd(usd: number): string {
  if (usd > 0 && usd < 0.005) return '<$0.01';
  return usd.toLocaleString('en', { style: 'currency', currency: 'USD' });
}

export function formatSpan(seconds: number): string {
  const whole = Math.max(0, Math.round(seconds));
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole / 60) % 60} min`;
}

export function formatDuration(start?: string, end?: string): string | undefined {
  return start && end && formatSpan((Date.parse(end) - Date.parse(start)) / 1000);
}

/** Returns the last two parts of a repository's path, such as `acme/app`. */
export function repoName(url: string): string {
  const parts = url.replace(/\.git$/, '').split('/');
  return parts.filter(Boolean).slice(-2).join('/');
}

export function firstLine(text: string, maxCharacters = 140): string {
  const [line = ''] = text.trimStart().split('\n', 1);
  return line.length > maxCharacters ? `${line.slice(0, maxCharacters).toWellFormed()}…` : line;
}
