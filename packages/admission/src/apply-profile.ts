import { AgentSettings, type TaskRequest } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { openProfile, type Store } from '@codeforge/store';
import { findBuiltInProfile } from './built-in-profiles.ts';

export type RequestedConfig = NonNullable<TaskRequest['config']>;

/** A key that is present but undefined must not override the profile's value. */
function withoutUnset(config: RequestedConfig): RequestedConfig {
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined));
}

/** Merges a request's settings over those of the profile that it names. */
export async function applyProfile(
  store: Store,
  teamId: string,
  requested: RequestedConfig,
): Promise<RequestedConfig> {
  const name = requested.profile;
  if (!name) return withoutUnset(requested);
  const stored = await openProfile(store, teamId, name);
  const profile = stored ?? findBuiltInProfile(name);
  if (!profile) {
    const problem = `there is no profile named "${name}"; see GET /api/v1/profiles`;
    throw invalidField('config.profile', problem);
  }
  const preset = AgentSettings.parse(profile);
  // A model belongs to one vendor, so the profile's model is dropped if the request chose another
  // CLI.
  const isOtherCli = requested.cli && preset.cli && requested.cli !== preset.cli;
  return withoutUnset({
    ...preset,
    ai_model: isOtherCli ? undefined : preset.ai_model,
    environment: stored?.environment,
    tools: stored?.tools,
    mcp_servers: stored?.mcp_servers,
    ...withoutUnset(requested),
  });
}
