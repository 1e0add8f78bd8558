import { expect, test } from '@jest/globals';
import { describeChange, isOwnDescription } from './describe-change.ts';
import { withVerificationSection, withoutVerificationSection } from './describe-verification.ts';
import { fillTemplate } from './fill-template.ts';

test.each([
  [
    '## Type of change\r\n- [ ] Fix\r\n## Description\r\n<!-- Why?\r\n# Say -->\r\n\r\n## Checklist',
    '## Type of change\n- [ ] Fix\n## Description\n<!-- Why?\n# Say -->\n\nOURS\n\n## Checklist',
  ],
  ['# Summary\n# Changes\n# Risks', '# Summary\n# Changes\n\nOURS\n# Risks'],
  ['What does this do?\n---\n\n**Risks**', 'What does this do?\n---\n\nOURS\n\n**Risks**'],
  ['```\n# Summary\n```\n- [ ] I agree', '## Ours\n\nOURS\n\n```\n# Summary\n```\n- [ ] I agree'],
  [`# Summary\n${'Advice. '.repeat(2000)}\n# Risks`, '# Summary\n\nOURS\n\n# Risks'],
])('our text goes under the fitting heading (%#)', (template, filled) => {
  expect(fillTemplate(template, 'OURS', '## Ours')).toBe(filled);
});

test.each(['## Summary\n\n## Testing', '## How was it tested?\n\n## Summary'])(
  'evidence goes under the heading for tests in %j, and the description stays our own',
  (template) => {
    const description = describeChange(
      [{ path: 'a', status: 'added', added: 1, removed: 0 }],
      template,
    );
    const whole = withVerificationSection(description, '## Verification\n\nPassed.', {
      usesTestingHeading: true,
    });
    expect(whole).toMatch(/(Testing|tested\?)\n\n<!-- codeforge:verification -->\n\nPassed\./);
    expect(isOwnDescription(withoutVerificationSection(whole))).toBe(true);
    expect(isOwnDescription(withoutVerificationSection(`Mine\n${whole}`))).toBe(false);
  },
);
