import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { findCli, getInstallation } from '@codeforge/agents';
import type { CliName } from '@codeforge/contract';
import { REVIEW_OUTPUT_SCHEMA } from '@codeforge/review';
import { Settings } from '@codeforge/runtime';
import { execa } from 'execa';
import type { FakePull } from '../forge/fake-repo.ts';
import { BOT } from '../forge/users.ts';
import { MODEL_KEY } from '../model/scripted-model.ts';
import { SYSTEM_PATH, cleanEnv } from '../scratch.ts';
import { GIT_ENV } from '../test-repo.ts';

// The baselines of a review: what a team would script by hand. They have no sandbox.

export async function cloneBranch({ repo, details }: FakePull, dir: string): Promise<void> {
  const url = repo.cloneUrl.replace('://', `://bot:${BOT.token}@`);
  await execa('git', ['clone', '-q', '-b', details.headBranch, url, dir], {
    env: GIT_ENV,
    extendEnv: false,
  });
}

/** Gives the function that runs the CLI once, with the flags that the worker gives it. */
export async function prepareCli(
  name: CliName,
  modelUrl: string,
  cwd: string,
): Promise<() => Promise<unknown>> {
  const cli = await findCli(Settings.parse({}), name, SYSTEM_PATH);
  const basics = cleanEnv();
  const home = basics.HOME ?? '';
  const { args, input, env, files } = cli.adapter.invoke(
    { prompt: 'Review this branch.', access: 'read', outputSchema: REVIEW_OUTPUT_SCHEMA },
    {
      cwd,
      home,
      proxyUrl: modelUrl,
      token: MODEL_KEY,
      isConfined: true,
      mcpLinks: {},
      otherFolders: [],
    },
  );
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(home, path)), { recursive: true });
    await writeFile(join(home, path), text);
  }
  return () =>
    execa(getInstallation(cli).path, args, {
      cwd,
      input,
      // A script has no proxy, so its CLI needs the system's certificates to reach a real model.
      env: { ...basics, ...env, CLAUDE_CODE_CERT_STORE: undefined },
      extendEnv: false,
    });
}

export async function postReview(
  forgeUrl: string,
  { repo, number }: FakePull,
  comment: object,
): Promise<void> {
  const response = await fetch(`${forgeUrl}/api/v3/repos/${repo.path}/pulls/${number}/reviews`, {
    method: 'POST',
    headers: { authorization: `token ${BOT.token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ event: 'COMMENT', body: 'A review.', comments: [comment] }),
  });
  if (!response.ok) throw new Error(`the review was refused: ${await response.text()}`);
}
