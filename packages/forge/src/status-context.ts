/** The name of our commit status, which branch protection rules refer to. */
export const STATUS_CONTEXT = 'codeforge/review';
