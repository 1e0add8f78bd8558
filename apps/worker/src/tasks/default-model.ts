import type { CliName } from '@codeforge/contract';
import { cliSettings, type Config } from '@codeforge/runtime';
import type { TaskRow } from '@codeforge/store';

/** The server's model for a run that chooses none. The one for reviews belongs to their default CLI. */
export function findDefaultModel(
  config: Pick<Config, 'cli' | 'code_review'>,
  { type, status }: TaskRow,
  cli: CliName,
): string | undefined {
  const { default_cli: reviewCli = config.cli.default, default_model } = config.code_review;
  const isReview = type === 'review' || type === 'pr_review' || status === 'reviewing';
  return (isReview && cli === reviewCli && default_model) || cliSettings(config, cli).default_model;
}
