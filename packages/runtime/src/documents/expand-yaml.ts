import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  visit,
  type Alias,
  type Document,
  type Node,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { MAX_NESTING, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from './limits.ts';
import { Unquoted } from './unquoted.ts';
import { NEEDS_QUOTES, NO_BREAK_SPACE, TEMPLATE_NEEDS_QUOTES } from './yaml-problems.ts';

export type Refuse = (offset: number, problem: string) => never;

const MAX_CHARACTERS = 2 ** 20;
/** This tag is the only one that is taken, because it asks for what happens anyway. */
const TEXT_TAG = 'tag:yaml.org,2002:str';
const FEWER_ALIASES = 'once its aliases are expanded; use fewer of them';
/** A no-break space after a dash or a colon turns an item or a key into plain text. */
const MISTYPED_SPACE = /^(-|[\w.-]+:)?\u00A0/;
const ISSUE_NUMBER = / +#\d+(?![\w:]|\.\d)/y;

const offsetOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);

/**
 * Finds what each alias stands for. YAML reads `! grep`, `&& make` and `*.snap` as a tag, an anchor
 * and an alias, and would drop their first word, so those are refused.
 */
function resolveAliases(document: Document, refuse: Refuse): Map<Alias, Node> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node>();
  visit(document, {
    Alias(_, alias) {
      targets.set(alias, anchors.get(alias.source) ?? refuse(offsetOf(alias), NEEDS_QUOTES));
    },
    Value(_, node) {
      const isEmpty = isScalar(node) && node.type === 'PLAIN' && !node.source;
      const hasOddAnchor = node.anchor !== undefined && !/^[\p{L}\d_]/u.test(node.anchor);
      if ((node.tag ?? TEXT_TAG) !== TEXT_TAG || hasOddAnchor || (node.anchor && isEmpty))
        refuse(offsetOf(node), NEEDS_QUOTES);
      if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

/**
 * Turns a parsed document into objects, arrays, strings and `Unquoted` scalars. It expands aliases
 * and merge keys, and stops as soon as the result is past a limit.
 */
export function expandYaml(document: Document, text: string, refuse: Refuse): unknown {
  const targets = resolveAliases(document, refuse);
  let [values, characters] = [0, 0];

  function readScalar(node: Scalar, isItem: boolean): string | Unquoted {
    const value = typeof node.value === 'string' ? node.value : '';
    const [start = 0, end = 0] = node.range ?? [];
    if ((characters += value.length) > MAX_CHARACTERS)
      refuse(start, `is larger than the limit of 1 MB ${FEWER_ALIASES}`);
    if (node.type !== 'PLAIN' || node.tag) return value;
    const source = text.slice(start, end);
    if (MISTYPED_SPACE.test(source)) refuse(start, NO_BREAK_SPACE);
    const joinedItem = isItem ? source.search(/(?<=\n) +- /) : -1;
    if (joinedItem >= 0)
      refuse(
        start + joinedItem,
        'this item would be joined to the one above; line up their dashes',
      );
    const following = new RegExp(ISSUE_NUMBER);
    following.lastIndex = end;
    return new Unquoted(value, {
      isMultiline: source.includes('\n'),
      endsAtNumberSign: /\p{L}$/u.test(value.slice(-2)) && following.test(text),
    });
  }

  function readKey(node: unknown): string {
    const key = isAlias(node) ? targets.get(node) : node;
    if (!isScalar(key)) return refuse(offsetOf(node), TEMPLATE_NEEDS_QUOTES);
    const read = readScalar(key, false);
    return read instanceof Unquoted ? read.text : read;
  }

  function readMap({ items }: YAMLMap, depth: number): unknown {
    const own = new Map<string, unknown>();
    const merged: object[] = [];
    for (const { key: keyNode, value: valueNode } of items) {
      const key = readKey(keyNode);
      const value = read(valueNode, depth + 1);
      if (own.has(key)) refuse(offsetOf(keyNode), 'this key is given twice; keep one of them');
      if (key !== '<<' || !isScalar(keyNode) || keyNode.type !== 'PLAIN') own.set(key, value);
      else
        for (const source of [value].flat()) {
          if (typeof source !== 'object' || source === null || source instanceof Unquoted)
            refuse(offsetOf(keyNode), '"<<" must be followed by an alias of a map');
          merged.push(source);
        }
    }
    // The map's own keys win, and then those of the first map that was merged.
    return Object.fromEntries([...merged.toReversed().flatMap(Object.entries), ...own]);
  }

  function read(given: unknown, depth: number, isItem = false): unknown {
    const node = isAlias(given) ? targets.get(given) : given;
    if (++values > MAX_VALUES)
      refuse(
        offsetOf(given),
        targets.size > 0 ? `${TOO_MANY_VALUES} ${FEWER_ALIASES}` : TOO_MANY_VALUES,
      );
    if (isScalar(node)) return readScalar(node, isItem);
    if (!isMap(node) && !isSeq(node)) return new Unquoted('');
    if (depth === MAX_NESTING) refuse(offsetOf(given), TOO_DEEP);
    return isMap(node)
      ? readMap(node, depth)
      : node.items.map((item) => read(item, depth + 1, true));
  }

  return read(document.contents, 0);
}
