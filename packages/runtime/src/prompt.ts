import { readFileSync } from 'node:fs';

export type PromptTemplate<Name extends string> = (values: Record<Name, string>) => string;

/**
 * Loads a Markdown prompt with `{{name}}` placeholders. Values are inserted as they are, and are
 * not scanned for placeholders.
 */
export function loadPrompt<Name extends string>(file: URL): PromptTemplate<Name> {
  const template = readFileSync(file, 'utf8');
  return (values: Record<string, string>) =>
    template.replaceAll(/\{\{(\w+)\}\}/g, (slot, name: string) => values[name] ?? slot);
}
