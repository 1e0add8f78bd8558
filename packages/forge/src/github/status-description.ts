import { truncate } from '@codeforge/runtime';

const MAX_STATUS_CHARACTERS = 140;

/** GitHub refuses a description with a four-byte character, such as most emoji. */
export function fitStatusDescription(description: string): string {
  return truncate(
    description.replaceAll(/[\u{10000}-\u{10FFFF}]/gu, ''),
    MAX_STATUS_CHARACTERS,
    '…',
  );
}
