import { ALIASES, IGNORED_SECTIONS } from './other-spellings.ts';
import { ANY_NAME, listSettingKeys } from './setting-keys.ts';

const PREFIX = 'CODEFORGE_';
const NOT_SETTINGS = new Set(['CONFIG', 'URL', 'TOKEN', 'TEAM'].map((name) => PREFIX + name));

export interface VariableSettings {
  values: { path: string[]; value: string }[];
  unknownNames: string[];
}

/** Picks the settings out of an environment. An empty variable counts as unset. */
export function readVariables(env: NodeJS.ProcessEnv): VariableSettings {
  const keys = listSettingKeys();
  const isKnown = (path: string[]): boolean =>
    IGNORED_SECTIONS.has(path[0] ?? '') ||
    ALIASES.some(({ alias }) => alias === path.join('.')) ||
    keys.some(
      (key) =>
        key.path.length === path.length &&
        key.path.every((part, index) => part === ANY_NAME || part === path[index]),
    );

  const found: VariableSettings = { values: [], unknownNames: [] };
  for (const [name, value] of Object.entries(env)) {
    if (!name.startsWith(PREFIX) || NOT_SETTINGS.has(name) || !value?.trim()) continue;
    const path = name.slice(PREFIX.length).toLowerCase().split('__');
    if (isKnown(path)) found.values.push({ path, value });
    else found.unknownNames.push(name);
  }
  return found;
}
