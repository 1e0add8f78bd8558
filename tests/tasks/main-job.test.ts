import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasRedis, numberedLines, sampleReview, startStack } from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

// These pairs cover every combination of two of CLI, forge and queue.
const PAIRS = {
  postgres: [
    ['claude-code', 'github'],
    ['codex', 'gitlab'],
  ],
  redis: [
    ['claude-code', 'gitlab'],
    ['codex', 'github'],
  ],
};

for (const [queue, pairs] of Object.entries(PAIRS)) {
  (queue === 'redis' && !hasRedis ? describe.skip : describe)(
    `gateway and worker apart, on ${queue}`,
    () => {
      let stack;
      beforeAll(async () => {
        stack = await startStack({ queue, settings: { 'code_review.default_cli': 'claude-code' } });
      });
      afterAll(() => stack.close());

      test.each(pairs)(
        '%s changes a file of a repository on %s, and the stream shows it live',
        async (cli, type) => {
          const { api, model } = stack;
          const repo = stack[type].createRepo({ 'a.txt': 'one\n' });
          const lastTurn = Promise.withResolvers();
          model.script([
            { write: { path: 'new.txt', content: 'hello\n' }, usage: { cached: 50 } },
            { shell: 'echo two >> a.txt && cat a.txt' },
            { text: 'All done.', after: lastTurn.promise },
          ]);
          const id = await api.createTask({
            repo_url: repo.webUrl,
            provider_key: type,
            prompt: 'Say hello',
            config: { cli },
          });

          const stream = api.stream(id);
          await stream.shows('one\\ntwo');
          expect((await api.getTask(id)).status).toBe('running');
          lastTurn.resolve();
          await stream.ended;

          expect(await api.getTask(id)).toMatchObject({
            status: 'completed',
            result: 'All done.',
            changes_summary: {
              files_modified: 1,
              files_created: 1,
              files_deleted: 0,
              diff_stats: '+2 -0',
            },
            usage: { input_tokens: 350, cached_input_tokens: 50, output_tokens: 60 },
          });
          expect(stream.milestones).toEqual([
            'clone_started',
            'clone_completed',
            'cli_started',
            'task_completed',
          ]);
          expect(stream.transcript.filter((line) => !line.startsWith('system'))).toEqual([
            expect.stringMatching(/^tool_use: .*new\.txt/),
            expect.stringMatching(/^tool_result: /),
            expect.stringMatching(/^tool_use: .*echo two/),
            expect.stringMatching(/^tool_result: one\ntwo/),
            'text: All done.',
            'result: All done.',
          ]);
          expect(stream.named.at(-1)).toEqual({
            name: 'done',
            data: { task_id: id, status: 'completed' },
          });
          expect(readFileSync(join(stream.events[1].data.work_dir, 'new.txt'), 'utf8')).toBe(
            'hello\n',
          );
        },
      );

      test.each(pairs)(
        "%s reviews a fork's pull request on a webhook from %s",
        async (cli, type) => {
          const api =
            cli === 'claude-code'
              ? stack.api
              : await stack.addGateway({ 'code_review.default_cli': cli });
          const repo = stack[type].createRepo({ 'app.js': numberedLines(200) });
          const pull = repo.openPull(
            { 'app.js': numberedLines(200, { 5: 'the bug' }) },
            { isFork: true, headBranch: 'main', title: 'Speed up' },
          );
          repo.commit('main', { 'later.js': 'came after the fork\n' });
          stack.model.script([
            {
              structured: sampleReview({ file: 'app.js', line: 5 }, { file: 'app.js', line: 108 }),
            },
          ]);

          const { status, body } = await api.deliver(stack[type].delivery(pull));
          expect([status, body.status]).toEqual([201, 'created']);
          const task = await api.settled(body.task_id);

          expect(task).toMatchObject({
            status: 'completed',
            review_url: expect.stringContaining(pull.url),
            review_result: {
              verdict: 'request_changes',
              reviewed_by: `${cli}:${stack.model.requests[0].model}`,
            },
          });
          expect(pull.comments).toMatchObject([
            { path: 'app.js', line: 5, commit: pull.headCommit },
          ]);
          expect(pull.summaries).toMatchObject([{ body: expect.stringContaining('app.js:108') }]);
          expect(stack.model.requests[0].text).toMatch(/Speed up.*5 \+the bug/);
          expect(stack.model.requests[0].text).not.toContain('came after the fork');
          expect(stack[type].violations).toEqual([]);
        },
      );
    },
  );
}
