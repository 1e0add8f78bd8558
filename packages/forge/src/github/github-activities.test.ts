import { gitHubExamples } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { gitHubWebhook } from './github-webhook.ts';

test('reads every published example as a form, without an error', () => {
  const kinds = gitHubExamples().flatMap(({ name, examples }) =>
    examples.flatMap((payload) => {
      const body = Buffer.from(String(new URLSearchParams({ payload: JSON.stringify(payload) })));
      return gitHubWebhook.readActivities({ header: () => name, body }).map(({ kind }) => kind);
    }),
  );
  expect(kinds).toEqual(
    expect.arrayContaining([
      'issue_opened',
      'issue_labeled',
      'issue_assigned',
      'deployment_finished',
    ]),
  );
});
