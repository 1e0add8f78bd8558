import { CodeForgeError, invalidField } from '@codeforge/runtime/basics';
import { listPaths } from '../template/list-paths.ts';
import { parseTemplate } from '../template/parse-template.ts';

/** The tree of names that a template may read. `true` allows any name below that point. */
export type Names = true | Map<string, Names>;

export function namesOf(names: Iterable<string>): Map<string, Names> {
  return new Map([...names].map((name) => [name, true]));
}

export function checkPath(field: string, path: string[], known: Names): void {
  let names = known;
  for (const [depth, key] of path.entries()) {
    if (names === true) return;
    const inner: Names | undefined = names.get(key);
    if (!inner) {
      const others = [...names.keys()].join(', ') || 'nothing';
      const place = `.${path.slice(0, depth + 1).join('.')}`;
      throw invalidField(field, `${place} is not known; what can be read there is ${others}`);
    }
    names = inner;
  }
}

export function checkTemplate(field: string, source: string, known: Map<string, Names>): void {
  let paths: string[][];
  try {
    paths = listPaths(parseTemplate(source), [...known.keys()]);
  } catch (error) {
    throw error instanceof CodeForgeError ? invalidField(field, error.message) : error;
  }
  for (const path of paths) checkPath(field, path, known);
}
