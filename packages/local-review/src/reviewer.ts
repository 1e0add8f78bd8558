import { findCli, findOwnSandboxFault, runAgent, type Meter } from '@codeforge/agents';
import { CliName } from '@codeforge/contract';
import type { Ask, ReviewPolicy } from '@codeforge/review';
import { CodeForgeError, cliSettings, findReviewModel, type Config } from '@codeforge/runtime';
import { resetHome, type Workspace } from '@codeforge/workspace';
import { keySourceOf, remedyForMissing } from './machine.ts';
import type { Session } from './session.ts';

export interface Reviewer {
  cli: CliName;
  model?: string;
}

/** The default CLI, unless only the other has a key. */
function findDefaultCli(config: Config): CliName {
  const usual = config.code_review.default_cli ?? config.cli.default;
  return [usual, ...CliName.options].find((name) => cliSettings(config, name).api_key) ?? usual;
}

/** The caller's choice comes first, then the repository's. A model belongs to one CLI. */
export function chooseReviewer({ choices, config }: Session, policy: ReviewPolicy): Reviewer {
  const cli = choices.cli ?? policy.cli ?? findDefaultCli(config);
  const isPolicysCli = cli === (policy.cli ?? findDefaultCli(config));
  return { cli, model: choices.model ?? (isPolicysCli ? policy.model : undefined) };
}

export function askerFor(
  { config, searchPath, outbound, mask, signal, tell }: Session,
  workspace: Workspace,
  meter: Meter,
  reviewer: Reviewer,
): Ask {
  return async (prompt, outputSchema) => {
    const name = reviewer.cli;
    const cli = await findCli(config, name, searchPath);
    const modelKey = cli.settings.api_key;
    const lack = (message: string): CodeForgeError => new CodeForgeError('bad_config', message);
    if (!cli.installation) throw lack(`${name} was not found; ${remedyForMissing(cli)}`);
    if (!modelKey) throw lack(`${name} has no model API key; set ${keySourceOf(cli)}`);
    const { sandbox } = workspace;
    // It would answer all the same, without having read a file.
    const fault =
      !sandbox.isConfined && (await findOwnSandboxFault(cli, sandbox, config.data_dir, signal));
    if (fault)
      throw lack(
        `${name} can run no command here (${fault}); see \`codeforge doctor\`, or use claude-code`,
      );

    tell({ type: 'stage', message: `Reviewing with ${name}` });
    await resetHome(workspace);
    const model = reviewer.model ?? findReviewModel(config, name);
    return runAgent({
      cli,
      modelKey,
      keySource: keySourceOf(cli),
      request: { prompt, outputSchema, model, access: 'read' },
      workspace,
      fetch: outbound.fetch,
      mcp: { ...outbound.guarded, servers: [] },
      egress: { allowHosts: config.sandbox.allow_hosts, connect: outbound.connect },
      meter,
      mask,
      signal,
      onOutput: async ({ type, content }) => tell({ type: 'output', output: { type, content } }),
    });
  };
}
