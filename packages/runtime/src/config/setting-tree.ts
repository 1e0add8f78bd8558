/** Settings as they were given, before the schema has parsed them. */
export type Section = Record<string, unknown>;

export function isSection(value: unknown): value is Section {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function findValue(tree: unknown, path: string[]): unknown {
  return path.reduce((inner, key) => (isSection(inner) ? inner[key] : undefined), tree);
}

/** Sets a value, or removes it if it is undefined. Sections on the way are created. */
export function withValue(tree: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const section = tree ?? {};
  // If the file has a non-section value here, it is left for the schema to report.
  if (!isSection(section)) return section;
  const { [key]: before, ...others } = section;
  const inner = withValue(before, rest, value);
  return inner === undefined ? others : { ...others, [key]: inner };
}

export function withFallback(tree: unknown, path: string[], value: unknown): unknown {
  return findValue(tree, path) === undefined ? withValue(tree, path, value) : tree;
}

/** Lists every text in the settings with its key. A list's items share the list's key. */
export function listTexts(tree: unknown, path: string[] = []): [key: string, text: string][] {
  if (typeof tree === 'string') return [[path.join('.'), tree]];
  if (Array.isArray(tree)) return tree.flatMap((item) => listTexts(item, path));
  const entries = isSection(tree) ? Object.entries(tree) : [];
  return entries.flatMap(([key, inner]) => listTexts(inner, [...path, key]));
}

/** Merges two trees. Where both set a value, `top` wins. */
export function overlay(bottom: unknown, top: unknown): unknown {
  if (!isSection(top)) return top;
  return Object.entries(top).reduce(
    (tree, [key, inner]) => withValue(tree, [key], overlay(findValue(tree, [key]), inner)),
    bottom,
  );
}
