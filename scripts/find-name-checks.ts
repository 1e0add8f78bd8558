import { parseSync } from '@swc/core';

type Node = Record<string, unknown>;

/** Passing a name to one of these methods compares it with something. */
const COMPARING_METHOD =
  /^(includes|has|is|indexOf|lastIndexOf|startsWith|endsWith|match|test|localeCompare)$/;
/** These nodes hand on the value inside them, so the node around them decides how it is used. */
const TRANSPARENT = /^(Parenthesis|TsConstAssertion|TsSatisfies|Conditional|TemplateLiteral)/;

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null;
}

function methodName({ callee }: Node): string {
  const member = isNode(callee) && isNode(callee.base) ? callee.base : callee;
  return isNode(member) && isNode(member.property) ? String(member.property.value) : '';
}

/** `ancestors` are the nodes around a name, from the innermost outwards. */
function isCheck(ancestors: Node[]): boolean {
  const [parent, grandparent] = ancestors.filter(({ type }) => !TRANSPARENT.test(String(type)));
  switch (parent?.type) {
    case 'BinaryExpression':
      return /^([=!]==?|in)$/.test(String(parent.operator));
    case 'CallExpression':
      return COMPARING_METHOD.test(methodName(parent));
    // A name in a variable or a list can be compared anywhere later. Only a schema may list names.
    case 'ArrayExpression':
      return !grandparent || methodName(grandparent) !== 'enum';
    case 'VariableDeclarator':
    case 'SwitchCase':
      return true;
    default:
      return false;
  }
}

/** Lists the names that a TypeScript file compares with something, once for each comparison. */
export function findNameChecks(source: string, names: string[], isTsx = false): string[] {
  function visit(node: unknown, ancestors: Node[]): string[] {
    if (!isNode(node)) return [];
    const text = node.type === 'StringLiteral' ? node.value : node.cooked;
    if (typeof text === 'string') return names.includes(text) && isCheck(ancestors) ? [text] : [];
    const path = node.type ? [node, ...ancestors] : ancestors;
    return Object.values(node).flatMap((child) => visit(child, path));
  }
  if (!names.some((name) => source.includes(name))) return [];
  return visit(parseSync(source, { syntax: 'typescript', tsx: isTsx }), []);
}
