/** The name by which branch protection asks for our status. */
export const STATUS_CONTEXT = 'codeforge/review';
