import { join } from 'node:path';
import { Meter, findCli, runAgent } from '@codeforge/agents';
import { Settings, createOutbound } from '@codeforge/runtime';
import { MODEL_KEY, SYSTEM_PATH, TestRepo, scratchDir } from '@codeforge/testkit';
import { chooseSandbox, createWorkspace, resetHome } from '@codeforge/workspace';

/** Prepares a real CLI, a sandbox and a checkout, and returns a function that runs the CLI there. */
export async function prepareAgent(name, model, { files = { a: '1\n' }, mode = 'required' } = {}) {
  const config = {
    ...Settings.parse({
      cli: { claude_code: { base_url: model.url }, codex: { base_url: `${model.url}/v1` } },
      sandbox: { mode },
    }),
    data_dir: scratchDir('data'),
  };
  const { signal } = new AbortController();
  const repo = new TestRepo();
  const commit = repo.commit('main', files);
  const { sandbox } = await chooseSandbox(config, SYSTEM_PATH);
  const workspace = await createWorkspace(
    { dir: join(config.data_dir, 'w'), mirrorDir: repo.dir, sandbox, signal },
    { baseBranch: 'main', baseCommit: commit, headCommit: commit },
  );
  const cli = await findCli(config, name, SYSTEM_PATH);
  const outbound = createOutbound(config);

  const run = async ({ request, ...setup } = {}) => {
    await resetHome(workspace);
    const meter = new Meter({ limits: {}, pricing: () => 0 });
    const outputs = [];
    const troubles = [];
    const ending = await runAgent({
      cli,
      workspace,
      request: { prompt: 'Go', access: 'write', ...request },
      modelKey: MODEL_KEY,
      fetch: outbound.fetch,
      mcp: { ...outbound.guarded, servers: [] },
      egress: { allowHosts: [], connect: outbound.connect },
      meter,
      mask: (text) => text,
      signal,
      breaker: { waitAfter: async (trouble) => void troubles.push(trouble), onAnswered() {} },
      onOutput: async ({ content }) => void outputs.push(content),
      ...setup,
    }).then(
      (answer) => ({ answer }),
      (error) => ({ error }),
    );
    return { ...ending, usage: meter.usage, outputs, troubles };
  };
  return Object.assign(run, { cli, workspace, commit });
}
