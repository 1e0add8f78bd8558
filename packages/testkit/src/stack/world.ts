import { WEBHOOK_SECRET, startFakeForge, type FakeForge } from '../forge/fake-forge.ts';
import { BOT } from '../forge/users.ts';
import { MODEL_KEY, startScriptedModel, type ScriptedModel } from '../model/scripted-model.ts';
import type { Api } from './api.ts';
import type { Settings } from './product-process.ts';

/** The fakes of the outside services: the model, GitHub and GitLab. */
export interface World {
  model: ScriptedModel;
  github: FakeForge;
  gitlab: FakeForge;
  /** Points the product at the fakes. */
  settings: Settings;
  /** Stores the bot's token for each forge, under the forge's name. */
  registerKeys(api: Api): Promise<void>;
  close(): Promise<void>;
}

export async function startWorld(): Promise<World> {
  const model = await startScriptedModel();
  const github = await startFakeForge('github');
  const gitlab = await startFakeForge('gitlab');
  return {
    model,
    github,
    gitlab,
    settings: {
      'server.port': 0,
      'workers.port': 0,
      'network.allow_private': '127.0.0.1',
      'cli.claude_code.base_url': model.url,
      'cli.claude_code.api_key': MODEL_KEY,
      'cli.codex.base_url': `${model.url}/v1`,
      'cli.codex.api_key': MODEL_KEY,
      'forges.github.url': github.url,
      'forges.gitlab.url': gitlab.url,
      'forges.gitlab.key_name': 'gitlab',
      'code_review.default_key_name': 'github',
      'code_review.webhook_secrets.github': WEBHOOK_SECRET,
      'code_review.webhook_secrets.gitlab': WEBHOOK_SECRET,
    },
    async registerKeys(api) {
      for (const name of ['github', 'gitlab'])
        await api.post('keys', { name, provider: name, token: BOT.token });
    },
    async close() {
      await Promise.all([model.close(), github.close(), gitlab.close()]);
    },
  };
}
