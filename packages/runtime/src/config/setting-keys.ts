import { z } from 'zod';
import { Settings } from './schema.ts';

/** This placeholder stands for a name that the operator chooses, as in `forges.NAME.url`. */
export const ANY_NAME = 'NAME';

export interface SettingKey {
  path: string[];
  schema: z.core.$ZodType;
}

function keysOf(schema: z.core.$ZodType, path: string[]): SettingKey[] {
  if (schema instanceof z.ZodPrefault) return keysOf(schema.unwrap(), path);
  if (schema instanceof z.ZodPipe && schema.in instanceof z.ZodRecord) {
    return keysOf(schema.in, path);
  }
  if (schema instanceof z.ZodRecord) return keysOf(schema.valueType, [...path, ANY_NAME]);
  if (!(schema instanceof z.ZodObject)) return [{ path, schema }];
  return Object.entries(schema.shape).flatMap(([key, inner]) => keysOf(inner, [...path, key]));
}

export function listSettingKeys(): SettingKey[] {
  return keysOf(Settings, []);
}

export function variableName(key: string): string {
  return `CODEFORGE_${key.replaceAll('.', '__').toUpperCase()}`;
}

/** Formats a setting for a message, as both its YAML key and its environment variable. */
export function nameSetting(key: string): string {
  return `${key} (${variableName(key)})`;
}
