import { z } from 'zod';
import { listSettingKeys, variableName } from './setting-keys.ts';

export interface SettingDescription {
  key: string;
  variable: string;
  /** Either the name of a type, or the list of allowed values. */
  takes: string | string[];
  fallback: string | undefined;
  description: string | undefined;
}

const KINDS: Record<string, string> = {
  string: 'text',
  integer: 'whole number',
  number: 'number',
  boolean: 'true or false',
  array: 'list',
};

function describeValues(schema: z.core.$ZodType): string | string[] {
  const json = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  if (json.enum) return json.enum.map(String);
  if (json.format === 'uri') return 'URL';
  // A union's first member is the real type. The others parse that type from text.
  const type = [json.type ?? json.anyOf?.[0]?.type].flat()[0];
  return KINDS[String(type)] ?? 'text';
}

/** Describes every setting, in the order of the schema. */
export function describeSettings(): SettingDescription[] {
  return listSettingKeys().map(({ path, schema }) => {
    const key = path.join('.');
    const fallback = [z.safeParse(schema, undefined).data ?? []]
      .flat()
      .filter((value) => typeof value !== 'object')
      .map(String)
      .join(',');
    return {
      key,
      variable: variableName(key),
      takes: describeValues(schema),
      fallback: fallback || undefined,
      description: z.globalRegistry.get(schema)?.description,
    };
  });
}
