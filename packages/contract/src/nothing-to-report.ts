/** What an agent answers when nobody needs to hear of its run. */
export const NOTHING_TO_REPORT = 'NOTHING_TO_REPORT';

/** Models like to add emphasis or a full stop. */
export function isNothingToReport(text: string): boolean {
  return ['', NOTHING_TO_REPORT].includes(text.replaceAll(/[\s*`."]|&#96;/g, ''));
}
