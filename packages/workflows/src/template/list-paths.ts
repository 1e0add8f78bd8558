import type { Expression } from './parse-expression.ts';
import type { Block, Node } from './parse-template.ts';
import { Variables } from './variables.ts';

/** A path from the top of the scope, or undefined for a value that is known only at run time. */
type Origin = string[] | undefined;

interface Place {
  dot: Origin;
  /** In a `range`, `.Item` and `.Index` are its own. */
  isInRange: boolean;
  variables: Variables<Origin>;
}

/**
 * Lists the paths that a template reads from its scope, whose top-level names are `roots`. It
 * follows `with`, variables and `index`, and throws for a variable that is not declared.
 */
export function listPaths(nodes: Node[], roots: string[]): string[][] {
  const paths: string[][] = [];

  function locatePath(from: string, path: string[], { dot, isInRange, variables }: Place): Origin {
    const [first = ''] = path;
    if (from.length > 1) return variables.get(from)?.concat(path);
    if (isInRange && (first === 'Item' || first === 'Index')) return undefined;
    return from === '$' || roots.includes(first) ? path : dot?.concat(path);
  }

  function locate(value: Expression, place: Place): Origin {
    if (value.kind === 'literal') return undefined;
    if (value.kind === 'path') return locatePath(value.from, value.path, place);
    if (value.kind === 'field') return read(value.of, place)?.concat(value.path);
    const [first] = value.args.map((arg) => read(arg, place));
    const keys = value.args
      .slice(1)
      .flatMap((arg) => (arg.kind === 'literal' ? String(arg.value) : []));
    return value.name === 'index' && keys.length === value.args.length - 1
      ? first?.concat(keys)
      : undefined;
  }

  function read(value: Expression, place: Place): Origin {
    const origin = locate(value, place);
    if (origin) paths.push(origin);
    return origin;
  }

  function walkBlock(block: Block, outer: Place): void {
    const place = { ...outer, variables: new Variables(outer.variables) };
    const origin = read(block.value, outer);
    const isRange = block.kind === 'range';
    const subject = isRange ? undefined : origin;
    place.variables.set(block, undefined, subject);
    const dot = block.kind === 'if' ? outer.dot : subject;
    walk(block.body, { ...place, dot, isInRange: isRange || outer.isInRange });
    walk(block.otherwise, place);
  }

  function walk(list: Node[], outer: Place): void {
    const place = { ...outer, variables: new Variables(outer.variables) };
    for (const node of list) {
      if ('body' in node) walkBlock(node, place);
      else if (node.kind === 'value') {
        const origin = read(node.value, place);
        place.variables.set(node, node.isAssignment ? undefined : origin);
      }
    }
  }

  walk(nodes, { dot: [], isInRange: false, variables: new Variables() });
  return paths;
}
