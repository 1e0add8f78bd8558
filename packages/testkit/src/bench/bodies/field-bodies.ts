import type { Route } from '@codeforge/contract';
import { z } from 'zod';
import { KB, asJson, fill, type CostlyBody } from './costly-body.ts';
import { createValidBody } from './valid-bodies.ts';

type Schema = z.core.JSONSchema._JSONSchema;
type Path = (string | 0)[];

/** A body with a text this long is still parsed on the gateway's event loop. */
const LONGEST_TEXT = 127 * KB;
/** A careless regular expression backtracks over a long run of one of these. */
export const RUNS = ['a', ' ', '/', '\n', 'a.', '${', '[', '**/a/'];

function listTextFields(schema: Schema, path: Path): { path: Path; maxLength?: number }[] {
  if (typeof schema === 'boolean' || schema.enum) return [];
  const { type, maxLength, properties = {}, items = [], anyOf = [] } = schema;
  if (type === 'string') return [{ path, maxLength }];
  return [
    ...Object.entries(properties).flatMap(([key, field]) => listTextFields(field, [...path, key])),
    ...[items].flat().flatMap((item) => listTextFields(item, [...path, 0])),
    ...anyOf.flatMap((option) => listTextFields(option, path)),
    ...listTextFields(schema.additionalProperties ?? false, [...path, 'k0']),
  ];
}

function withText(parent: unknown, [step, ...rest]: Path, text: string): unknown {
  if (step === undefined) return text;
  const child = withText(Object(parent)[step], rest, text);
  return step === 0 ? [child] : { ...Object(parent), [step]: child };
}

/**
 * Lists, for each text field in the route's schema, valid bodies in which that field is one long
 * run. A run of letters stops at the field's limit, so that it can reach the handler.
 */
export function listFieldBodies(route: Route, repoUrl: string): CostlyBody[] {
  if (!route.body) return [];
  const schema = z.toJSONSchema(route.body, { io: 'input', unrepresentable: 'any' });
  return listTextFields(schema, []).flatMap(({ path, maxLength = 100 * KB }) =>
    RUNS.map((run) => ({
      route,
      what: `a run of ${JSON.stringify(run)} in ${path.join('.')}`,
      build() {
        const text = run === 'a' ? fill(run, maxLength) : `x${fill(run, LONGEST_TEXT)}!`;
        return asJson(withText(createValidBody(route, repoUrl), path, text));
      },
    })),
  );
}
