import { truncate } from '@codeforge/runtime';

const MAX_TITLE_CHARACTERS = 255;

export function draftTitle(title: string): string {
  return /^draft:/i.test(title) ? title : truncate(`Draft: ${title}`, MAX_TITLE_CHARACTERS, '…');
}
