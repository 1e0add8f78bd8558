import {
  AgentSettings,
  type TaskConfig,
  type TaskRequest,
  type TaskType,
} from '@codeforge/contract';
import { invalidField, type Config } from '@codeforge/runtime';
import type { OpenSetting, Store } from '@codeforge/store';
import { applyProfile, type RequestedConfig } from './apply-profile.ts';
import { getContinuedTask } from './check-source-tasks.ts';

const TASK_TYPES_BY_FIELD: [keyof RequestedConfig, TaskType[]][] = [
  ['output_schema', ['code', 'plan']],
  ['continue_task_id', ['code', 'plan']],
  ['source_commit', ['plan']],
  ['environment', ['code']],
  ['verify', ['code']],
  ['auto_create_pr', ['code']],
];

const REPO_FILE_SETTINGS: OpenSetting[] = [
  ...AgentSettings.keyof().options,
  'environment',
  'verify',
];

export interface ChosenSettings {
  chosen: RequestedConfig & Pick<TaskConfig, 'cli' | 'timeout_seconds'>;
  /** The settings that the repository's file may still set. */
  openSettings: OpenSetting[];
}

export function defaultTimeoutSeconds(
  { tasks, code_review }: Pick<Config, 'tasks' | 'code_review'>,
  type: TaskType,
): number {
  const seconds = type.endsWith('review')
    ? code_review.timeout_seconds
    : tasks.default_timeout_seconds;
  return Math.min(seconds, tasks.max_timeout_seconds);
}

function listOpenSettings(requested: RequestedConfig): OpenSetting[] {
  // Choosing a model or a key for the default CLI also fixes the choice of CLI.
  const cli = requested.cli ?? requested.ai_model ?? requested.ai_key_name ?? requested.ai_api_key;
  const decided = { ...requested, cli };
  return REPO_FILE_SETTINGS.filter((name) => decided[name] === undefined);
}

/**
 * Merges the settings. The request overrides its profile, and both override the server's defaults.
 */
export async function chooseSettings(
  store: Store,
  settings: Pick<Config, 'cli' | 'tasks' | 'code_review'>,
  teamId: string,
  { task_type: type, config = {} }: TaskRequest,
): Promise<ChosenSettings> {
  for (const [name, types] of TASK_TYPES_BY_FIELD) {
    if (config[name] && !types.includes(type))
      throw invalidField(`config.${name}`, `is only for ${types.join(' and ')} tasks`);
  }

  const requested = await applyProfile(store, teamId, config);
  const id = requested.continue_task_id;
  const earlier = id ? await getContinuedTask(store, { teamId, id }) : undefined;
  const cli = requested.cli ?? earlier?.config.cli;
  const timeout_seconds = Math.min(
    requested.timeout_seconds ?? defaultTimeoutSeconds(settings, type),
    settings.tasks.max_timeout_seconds,
  );
  return {
    chosen: { ...requested, cli: cli ?? settings.cli.default, timeout_seconds },
    openSettings: listOpenSettings({ ...requested, cli }),
  };
}
