import type { Api } from '@codeforge/testkit';

/** What a GET answers. Of a task's stream, that is what happened and what the agent said. */
export async function readAnswer(api: Api, team: string, path: string): Promise<unknown> {
  const headers = { 'x-codeforge-team': team };
  const streamed = /^tasks\/(.+)\/stream$/.exec(path)?.[1];
  if (streamed) {
    const { milestones, transcript } = await api.replay(streamed, headers);
    return { milestones, transcript };
  }
  const { status, body } = await api.get(path, headers);
  if (status !== 200) throw new Error(`${path} answered ${status}: ${JSON.stringify(body)}`);
  return body;
}
