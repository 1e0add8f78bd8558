import { YamlError, bounded, readYaml } from '@codeforge/runtime/basics';
import { z } from 'zod';

export const MAX_HEADER_CHARACTERS = 16_000;
const FRONT_MATTER = /---[ \t]*\n(.*?)^---[ \t]*$/ms;
/** Matches a key's line, and the indented or empty lines after it. */
const FIELD = /^([\w-]+):(.*(?:\n(?!\S).*)*)/gm;

const OneLineText = z
  .string()
  .transform((text) => text.replaceAll(/\s+/g, ' ').trim() || undefined)
  .optional()
  .catch(undefined);

/** Only these fields are read. Other fields, such as tools, hooks or a model, have no effect. */
const Header = z.object({
  name: OneLineText,
  description: OneLineText,
  'disable-model-invocation': OneLineText,
});

export interface SkillHeader {
  name?: string;
  description?: string;
  isOnRequestOnly: boolean;
}

function tryReadFields(yaml: string): unknown {
  try {
    return readYaml(yaml, Header).value;
  } catch (error) {
    if (error instanceof YamlError) return undefined;
    throw error;
  }
}

/**
 * A line such as "description: Use it when: ..." is invalid YAML, but it is common. Each field is
 * then read by itself, and one that is invalid is taken as it was typed.
 */
function parseFields(yaml: string): unknown {
  const readField = ([field, key = '', text]: RegExpExecArray): [string, unknown][] =>
    Object.entries(tryReadFields(field) ?? { [key]: text });
  return tryReadFields(yaml) ?? Object.fromEntries(yaml.matchAll(FIELD).flatMap(readField));
}

/** Reads the front matter of a SKILL.md. The description defaults to the body's first line. */
export function readSkillHeader(text: string): SkillHeader {
  const start = text.slice(0, MAX_HEADER_CHARACTERS).replaceAll(/\r\n?/g, '\n').trimStart();
  const [frontMatter = '', yaml = ''] = (start.startsWith('---') && FRONT_MATTER.exec(start)) || [];
  const header = Header.safeParse(parseFields(yaml)).data;
  return {
    name: header?.name,
    description:
      header?.description ??
      OneLineText.parse(/[^\s#].*/.exec(start.slice(frontMatter.length))?.[0]),
    isOnRequestOnly: z.stringbool().safeParse(header?.['disable-model-invocation']).data ?? false,
  };
}

export function readSkillHeaders(texts: string[]): SkillHeader[] {
  return texts.map(readSkillHeader);
}

export const readSkillHeadersBounded = bounded(import.meta.url, readSkillHeaders, {
  problem: "the skills' front matter takes too much time or memory to read",
});
