/** Builds a model's review. It requests changes if there are findings, and approves otherwise. */
export function sampleReview(...findings: object[]): object {
  return {
    verdict: findings.length > 0 ? 'request_changes' : 'approve',
    score: findings.length > 0 ? 4 : 9,
    summary: 'What the scripted model thinks of the change.',
    issues: findings.map((finding) => ({
      severity: 'major',
      file: '',
      line: 0,
      description: 'Something is wrong here.',
      suggestion: '',
      ...finding,
    })),
    auto_fixable: false,
  };
}
