import {
  createBackoffBreaker,
  findCli,
  findCliSandboxProblem,
  runAgent,
  type Meter,
} from '@codeforge/agents';
import { CliName } from '@codeforge/contract';
import { codeBlock, type Ask, type ReviewPolicy } from '@codeforge/review';
import { CodeForgeError, cliSettings, findReviewModel, type Config } from '@codeforge/runtime';
import { resetHome, type Workspace } from '@codeforge/workspace';
import { keySourceOf, remedyForMissing } from './machine.ts';
import type { Session } from './session.ts';

export interface Reviewer {
  cli: CliName;
  model?: string;
}

/** Returns the default CLI, unless it has no model key and another CLI has one. */
function findDefaultCli(config: Config): CliName {
  const configured = config.code_review.default_cli ?? config.cli.default;
  return (
    [configured, ...CliName.options].find((name) => cliSettings(config, name).api_key) ?? configured
  );
}

/**
 * The caller's choice wins over the repository's policy. The policy's model is used only with the
 * policy's CLI.
 */
export function chooseReviewer({ choices, config }: Session, policy: ReviewPolicy): Reviewer {
  const cli = choices.cli ?? policy.cli ?? findDefaultCli(config);
  const isPolicysCli = cli === (policy.cli ?? findDefaultCli(config));
  return { cli, model: choices.model ?? (isPolicysCli ? policy.model : undefined) };
}

export function createAsk(
  { config, searchPath, outbound, mask, signal, report }: Session,
  workspace: Workspace,
  meter: Meter,
  reviewer: Reviewer,
): Ask {
  let lastExchange = '';
  return async (question, outputSchema, { isReply } = { isReply: false }) => {
    // No conversation is kept here, so a reply repeats what it follows on from.
    const prompt = isReply ? lastExchange + question : question;
    const name = reviewer.cli;
    const cli = await findCli(config, name, searchPath);
    const modelKey = cli.settings.api_key;
    const configError = (message: string): CodeForgeError =>
      new CodeForgeError('bad_config', message);
    if (!cli.installation) throw configError(`${name} was not found; ${remedyForMissing(cli)}`);
    if (!modelKey) throw configError(`${name} has no model API key; set ${keySourceOf(cli)}`);
    const { sandbox } = workspace;
    // If the CLI's own sandbox is broken, the agent would still answer, without having read a file.
    const problem =
      !sandbox.isConfined && (await findCliSandboxProblem(cli, sandbox, config.data_dir, signal));
    if (problem)
      throw configError(
        `${name} can run no command here (${problem}); see \`codeforge doctor\`, or use claude-code`,
      );

    report({ type: 'stage', message: `Reviewing with ${name}` });
    await resetHome(workspace);
    const model = reviewer.model ?? findReviewModel(config, name);
    const answer = await runAgent({
      cli,
      modelKey,
      keySource: keySourceOf(cli),
      request: { prompt, outputSchema, model, access: 'read' },
      workspace,
      fetch: outbound.fetch,
      mcp: { ...outbound.guarded, servers: [] },
      egress: { allowHosts: config.sandbox.allow_hosts, connect: outbound.connect },
      meter,
      breaker: createBackoffBreaker({ onWait: (message) => report({ type: 'warning', message }) }),
      mask,
      signal,
      onOutput: async ({ type, content }) => report({ type: 'output', output: { type, content } }),
    });
    lastExchange = `${prompt}\n\n## You answered\n\n${codeBlock(answer)}\n\n`;
    return answer;
  };
}
