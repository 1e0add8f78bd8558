import { OutputSchema, ScalarText } from '@codeforge/contract';
import { z } from 'zod';

const { core } = z;
type Schema = z.core.$ZodType;

/** What a schema accepts at one place in a document, without its wrappers and refinements. */
export interface Shape {
  /** The schema says nothing about this place. */
  isFreeForm: boolean;
  /** The place holds a JSON Schema, in which `1.0` can only be a number. */
  isJsonSchema: boolean;
  takesText: boolean;
  takesNumber: boolean;
  takesBoolean: boolean;
  takesNull: boolean;
  list?: { item: Schema; maxItems: number; splitsText: boolean };
  objects: z.ZodObject[];
  recordValue?: Schema;
}

/** Lists the schemas that a wrapper or a union stands for. A pipe accepts what its first part does. */
function unwrap(schema: Schema): readonly Schema[] | undefined {
  if (schema instanceof z.ZodUnion) return schema.options;
  if (schema instanceof z.ZodPipe)
    return [schema.in instanceof core.$ZodTransform ? schema.out : schema.in];
  const isWrapper =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodCatch ||
    schema instanceof z.ZodLazy;
  return isWrapper ? [schema.unwrap()] : undefined;
}

function findMaxItems(list: z.ZodArray): number {
  const limits = (list.def.checks ?? []).flatMap((check) =>
    check instanceof core.$ZodCheckMaxLength ? check._zod.def.maximum : [],
  );
  return Math.min(...limits);
}

function addTo(shape: Shape, schema: Schema, parent?: Schema): void {
  shape.isJsonSchema ||= schema === OutputSchema;
  shape.takesNull ||= schema instanceof z.ZodNullable;
  const inner = schema === ScalarText ? undefined : unwrap(schema);
  if (inner) for (const each of inner) addTo(shape, each, schema);
  else if (schema instanceof core.$ZodNumber) shape.takesNumber = true;
  else if (schema instanceof core.$ZodBoolean) shape.takesBoolean = true;
  else if (schema instanceof core.$ZodUnknown) shape.isFreeForm = true;
  else if (schema instanceof z.ZodObject) shape.objects.push(schema);
  else if (schema instanceof z.ZodRecord) shape.recordValue = schema.valueType;
  else if (schema instanceof z.ZodArray) {
    // A list with a preprocessor makes its own items from a lone value, as by splitting it.
    const splitsText = parent instanceof z.ZodPipe && parent.out === schema;
    shape.list = {
      item: schema.element,
      maxItems: splitsText ? Infinity : findMaxItems(schema),
      splitsText,
    };
  } else shape.takesText = true;
}

const shapes = new WeakMap<Schema, Shape>();

export function shapeOf(schema: Schema): Shape {
  const known = shapes.get(schema);
  if (known) return known;
  const shape: Shape = {
    isFreeForm: false,
    isJsonSchema: false,
    takesText: false,
    takesNumber: false,
    takesBoolean: false,
    takesNull: false,
    objects: [],
  };
  addTo(shape, schema);
  shapes.set(schema, shape);
  return shape;
}
