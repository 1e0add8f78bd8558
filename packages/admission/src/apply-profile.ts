import { AgentSettings, type TaskRequest } from '@codeforge/contract';
import { invalidField, type Config } from '@codeforge/runtime';
import { openProfile, type Store } from '@codeforge/store';
import { findBuiltInProfile } from './built-in-profiles.ts';

export type AskedConfig = NonNullable<TaskRequest['config']>;

/** A key that is there but undefined must not hide the profile's value. */
function withoutUnset(config: AskedConfig): AskedConfig {
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined));
}

/** A request's settings, laid over those of the profile that it names. */
export async function applyProfile(
  store: Store,
  { tasks }: Pick<Config, 'tasks'>,
  teamId: string,
  asked: AskedConfig,
): Promise<AskedConfig> {
  const name = asked.profile;
  if (!name) return withoutUnset(asked);
  const stored = await openProfile(store, teamId, name);
  const profile = stored ?? findBuiltInProfile(name);
  if (!profile) {
    const problem = `there is no profile named "${name}"; see GET /api/v1/profiles`;
    throw invalidField('config.profile', problem);
  }
  const preset = AgentSettings.parse(profile);
  // A model belongs to one vendor, and does not go to a CLI that the request chose instead.
  const isOtherCli = asked.cli && preset.cli && asked.cli !== preset.cli;
  return withoutUnset({
    ...preset,
    ai_model: isOtherCli ? undefined : preset.ai_model,
    timeout_seconds:
      preset.timeout_seconds && Math.min(preset.timeout_seconds, tasks.max_timeout_seconds),
    tools: stored?.tools,
    mcp_servers: stored?.mcp_servers,
    ...withoutUnset(asked),
  });
}
