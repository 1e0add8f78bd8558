import { readFileSync } from 'node:fs';

export type PromptTemplate<Name extends string> = (values: Record<Name, string>) => string;

/** Loads a Markdown prompt with `{{name}}` slots. Values go in as they are, and are not searched. */
export function loadPrompt<Name extends string>(file: URL): PromptTemplate<Name> {
  const template = readFileSync(file, 'utf8');
  return (values: Record<string, string>) =>
    template.replaceAll(/\{\{(\w+)\}\}/g, (slot, name: string) => values[name] ?? slot);
}
