import { findLayerProblem } from './worker-layers.ts';

// The project's own lint rules. Oxlint gives them ESLint's interface, of which these types are the part in use.

interface Node {
  type: string;
  name?: string;
  value?: unknown;
  source?: Node | null;
  object?: Node;
  property?: Node;
  key?: Node;
  properties?: Node[];
  parent?: Node;
  init?: Node | null;
  typeAnnotation?: Node | null;
  typeName?: Node;
}

interface Context {
  filename: string;
  report(problem: { node: Node; message: string }): void;
}

interface Rule {
  create(context: Context): Record<string, (node: Node) => void>;
}

const workerLayers: Rule = {
  create(context) {
    function check(node: Node): void {
      const specifier = node.source?.value;
      const message =
        typeof specifier === 'string' && findLayerProblem(context.filename, specifier);
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};

const KIND_COLUMNS = ['type', 'origin', 'command'];
const ASK_THE_KIND = "Ask the run's kind instead. Only decideKind reads what a task is for.";

const isKindColumn = (node: Node | undefined): boolean => KIND_COLUMNS.includes(node?.name ?? '');
const isTask = (node: Node | null | undefined): boolean =>
  (node?.property ?? node)?.name === 'task';

/** The rule has no types, so it knows a task by the name `task` or by the annotation `TaskRow`. */
const decideKindOnce: Rule = {
  create(context) {
    const report = (node: Node): void => context.report({ node, message: ASK_THE_KIND });
    return {
      Literal(node) {
        if (node.value === 'reviewing') report(node);
      },
      MemberExpression(node) {
        if (isTask(node.object) && isKindColumn(node.property)) report(node);
      },
      ObjectPattern(node) {
        const isOfTask =
          isTask(node.parent?.init ?? node.parent?.key) ||
          node.typeAnnotation?.typeAnnotation?.typeName?.name === 'TaskRow';
        if (isOfTask && node.properties?.some(({ key }) => isKindColumn(key))) report(node);
      },
    };
  },
};

export default {
  meta: { name: 'codeforge' },
  rules: { 'worker-layers': workerLayers, 'decide-kind-once': decideKindOnce },
};
