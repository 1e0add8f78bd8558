import { expect, test } from '@jest/globals';
import { numberedLines } from '../test-repo.ts';
import { startFakeForge } from './fake-forge.ts';
import { BOT } from './users.ts';

async function poster(type) {
  const fake = await startFakeForge(type);
  const pull = fake
    .createRepo({ a: numberedLines(50) })
    .openPull({ a: `top\n${numberedLines(50)}` });
  const base =
    type === 'github'
      ? `api/v3/repos/${pull.repo.path}/pulls/1`
      : `api/v4/projects/${encodeURIComponent(pull.repo.path)}/merge_requests/1`;
  const headers = { authorization: `Bearer ${BOT.token}`, 'content-type': 'application/json' };
  const post = async (path, body) =>
    (
      await fetch(`${fake.url}/${base}/${path}`, {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      })
    ).status;
  return { fake, pull, post };
}

test('the fake GitHub refuses what GitHub refuses', async () => {
  const { fake, pull, post } = await poster('github');
  const good = { path: 'a', line: 1, body: 'b' };
  const review = (fields) =>
    post('reviews', { event: 'COMMENT', body: 'b', comments: [good], ...fields });
  const refused = [
    await review({ comments: [good, { ...good, line: 30 }] }),
    await review({ comments: [{ ...good, path: 'b' }] }),
    await review({ commit_id: pull.headCommit.slice(0, 7) }),
    await review({ body: 'x'.repeat(65_537) }),
    await review({ comments: [{ ...good, lien: 1 }] }),
  ];
  const taken = await review({});
  await fake.close();
  expect([refused, taken, pull.comments.length]).toEqual([[422, 422, 422, 422, 422], 200, 1]);
  expect(fake.violations).toEqual([expect.stringContaining('additional properties')]);
});

test('the fake GitLab wants both numbers of an unchanged line, and notes a quick action', async () => {
  const { fake, pull, post } = await poster('gitlab');
  const [{ base, start, head }] = pull.versions;
  const position = {
    position_type: 'text',
    base_sha: base,
    start_sha: start,
    head_sha: head,
    old_path: 'a',
    new_path: 'a',
    new_line: 2,
  };
  const statuses = [
    await post('discussions', { body: 'b', position }),
    await post('discussions', { body: 'b\r\n/Approve', position: { ...position, old_line: 1 } }),
  ];
  await fake.close();
  expect(statuses).toEqual([400, 201]);
  expect(fake.violations).toEqual(['a quick action ran: /Approve']);
});
