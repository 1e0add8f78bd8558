/** An agent gives this answer when its run found nothing worth reporting. */
export const NOTHING_TO_REPORT = 'NOTHING_TO_REPORT';

/** Models often add emphasis or a full stop, so those are ignored. */
export function isNothingToReport(text: string): boolean {
  return ['', NOTHING_TO_REPORT].includes(text.replaceAll(/[\s*`."]|&#96;/g, ''));
}
