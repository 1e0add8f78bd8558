import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WorkflowDefinition } from '@codeforge/contract';
import { parse } from 'yaml';
import { z } from 'zod';
import { child, hasType, hasValue, required } from './items.ts';
import { listZodSchema } from './list-schema.ts';

const Setting = z.object({
  key: z.string(),
  variable: z.string(),
  takes: z.union([z.string(), z.array(z.string())]),
});
const Action = z.object({
  inputs: z.record(z.string(), z.object({ required: z.boolean().optional() })),
  outputs: z.record(z.string(), z.unknown()),
});

export async function listSettings(checkout: string): Promise<string[]> {
  const file = join(checkout, 'packages/runtime/src/config/describe-settings.ts');
  const settings = z.array(Setting).parse((await import(file)).describeSettings());
  return settings.flatMap(({ key, variable, takes }) => {
    const item = `setting ${key}`;
    const values = Array.isArray(takes)
      ? takes.map((value) => hasValue(item, value))
      : [hasType(item, takes)];
    return [...values, child(item, `variable ${variable}`)];
  });
}

export function listAction(checkout: string): string[] {
  const action = Action.parse(parse(readFileSync(join(checkout, 'action.yml'), 'utf8')));
  return [
    ...Object.entries(action.inputs).flatMap(([name, input]) => {
      const item = child('action.yml', `input ${name}`);
      return input.required ? [item, required(item)] : [item];
    }),
    ...Object.keys(action.outputs).map((name) => child('action.yml', `output ${name}`)),
  ];
}

/** The built-in workflows with their parameters, and what each type of step takes. */
export async function listWorkflows(checkout: string): Promise<string[]> {
  const workflows: {
    BUILT_IN_WORKFLOWS: WorkflowDefinition[];
    STEP_CONFIGS: Record<string, z.ZodType>;
  } = await import(join(checkout, 'packages/workflows/src/index.ts'));
  return [
    ...workflows.BUILT_IN_WORKFLOWS.flatMap(({ name, parameters }) => [
      `workflow ${name}`,
      ...parameters.flatMap((parameter) => {
        const item = child(`workflow ${name}`, parameter.name);
        return parameter.required ? [item, required(item)] : [item];
      }),
    ]),
    ...Object.entries(workflows.STEP_CONFIGS).flatMap(([type, config]) =>
      listZodSchema(`step ${type}`, config, 'input'),
    ),
  ];
}

export async function listWorkflowFileKeys(checkout: string): Promise<string[]> {
  const { SECTIONS }: { SECTIONS: Record<string, z.ZodType> } = await import(
    join(checkout, 'packages/workflows/src/backlogs/backlog-settings.ts')
  );
  return Object.entries(SECTIONS).flatMap(([name, section]) =>
    listZodSchema(child('WORKFLOW.md', name), section, 'input'),
  );
}

/** The readers of `.codeforge.yml` name the keys and words that they take when given a wrong one. */
export async function listPolicyKeys(checkout: string): Promise<string[]> {
  const folder = join(checkout, 'packages/review/src/policy');
  const { readTaskPolicy } = await import(join(folder, 'task-policy.ts'));
  const { readSections } = await import(join(folder, 'policy-sections.ts'));
  const { PolicySettings } = await import(join(folder, 'policy-schema.ts'));

  function findAccepted(path: string[], value: unknown, lead: string): string[] {
    const policy = path.reduceRight((inner, key) => ({ [key]: inner }), value);
    const bytes = Buffer.from(JSON.stringify(policy));
    const { problems = [] }: { problems?: string[] } =
      path[0] === 'review'
        ? readSections(bytes, z.object({ review: PolicySettings }))
        : readTaskPolicy(bytes);
    return problems.flatMap((problem) => problem.split(lead)[1]?.split(', ') ?? []);
  }

  function listKey(path: string[]): string[] {
    const item = path.reduce(child, '.codeforge.yml');
    const words = findAccepted(path, 'no-such-word', 'must be one of ');
    const keys = findAccepted(path, { no_such_key: '1' }, 'the keys here are ');
    return [
      item,
      ...words.map((word) => hasValue(item, word)),
      ...keys.flatMap((key) => listKey([...path, key])),
    ];
  }
  return ['review', 'task', 'verify'].flatMap((section) => listKey([section]));
}
