import { z } from 'zod';
import { shapeOf, type Shape } from './shape.ts';
import { Unquoted, isExactNumber } from './unquoted.ts';

type Schema = z.core.$ZodType;
type Path = PropertyKey[];

export interface FitOptions {
  /**
   * In YAML and in a template's output, text becomes a number, a boolean or a list of one, where the
   * schema asks for that. JSON has its types already, so only numbers that lose digits are changed.
   */
  from: 'yaml' | 'template' | 'json';
  /** Text for which this is true stands for a value that is not known yet, and is left alone. */
  isPlaceholder?: (text: string) => boolean;
  /** Is called for an unquoted value that cannot mean what it seems to. */
  refuse?: (path: Path, problem: string) => never;
}

const ANYTHING = z.unknown();
const Switch = z.stringbool();
const NULL = /^(|~|null|Null|NULL)$/;
const NUMBER = /^([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+)$/i;

function textOf(value: unknown): string | undefined {
  return value instanceof Unquoted ? value.text : typeof value === 'string' ? value : undefined;
}

/** Where text is allowed too, a value changes its type only if no character is lost by that. */
function typeAmbiguous(text: string, shape: Shape, inJsonSchema: boolean): unknown {
  const { isFreeForm, takesNumber, takesBoolean } = shape;
  if ((isFreeForm || takesBoolean) && /^(true|false)$/i.test(text)) return Switch.parse(text);
  const isNumber = isExactNumber(text) || (inJsonSchema && NUMBER.test(text));
  return (isFreeForm || takesNumber) && isNumber ? Number(text) : text;
}

function typeAsAsked(text: string, { takesNumber, takesBoolean }: Shape): unknown {
  if (takesNumber && NUMBER.test(text.trim())) return Number(text);
  return takesBoolean ? (Switch.safeParse(text.trim()).data ?? text) : text;
}

/** Of a union's objects, this picks the one whose literal fields, such as `kind`, are the value's. */
function chooseObject({ objects }: Shape, value: object): z.ZodObject | undefined {
  if (objects.length < 2) return objects[0];
  const fields = new Map(Object.entries(value));
  return objects.find(({ shape }) =>
    Object.entries<Schema>(shape).every(
      ([key, field]) => !(field instanceof z.ZodLiteral) || field.value === textOf(fields.get(key)),
    ),
  );
}

/**
 * Gives a document's values the types that a schema asks for. It judges nothing: the schema's own
 * parse does that afterwards. A list past its limit is cut to one item too many, so that the parse
 * refuses it without reading the rest.
 */
export function fitToSchema(document: unknown, root: Schema, options: FitOptions): unknown {
  const { from, isPlaceholder, refuse } = options;
  const isJson = from === 'json';

  function fitText(
    value: string | Unquoted,
    shape: Shape,
    path: Path,
    inJsonSchema: boolean,
  ): unknown {
    const isUnquoted = value instanceof Unquoted;
    const text = isUnquoted ? value.text : value;
    if (isJson) return isUnquoted && !shape.takesText ? Number(text) : text;
    if (isUnquoted && NULL.test(text)) return null;
    if (isUnquoted && value.endsAtNumberSign && shape.takesText)
      refuse?.(path, 'a value with " #" in it needs quotes, or its end is read as a comment');
    if (shape.takesText || shape.isFreeForm)
      return isUnquoted ? typeAmbiguous(text, shape, inJsonSchema) : text;
    if (text === '' || isPlaceholder?.(text)) return text;
    if (!shape.list) return typeAsAsked(text, shape);
    if (isUnquoted && value.isMultiline)
      refuse?.(path, 'these lines would be joined into one value; put "- " before each of them');
    return shape.list.splitsText ? text : [fit(value, shape.list.item, path, inJsonSchema)];
  }

  function fitFields(value: object, shape: Shape, path: Path, inJsonSchema: boolean): unknown {
    const known: Record<string, Schema> | undefined = chooseObject(shape, value)?.shape;
    const entries = Object.entries(value).flatMap(([key, inner]) => {
      const schema = known && Object.hasOwn(known, key) ? known[key] : shape.recordValue;
      const fitted = fit(inner, schema ?? ANYTHING, [...path, key], inJsonSchema);
      const mayBeNull = schema ? shapeOf(schema).takesNull || shapeOf(schema).isFreeForm : !known;
      // A key without a value counts as unset, unless null has a meaning there.
      return fitted === null && !isJson && !mayBeNull ? [] : [[key, fitted]];
    });
    return Object.fromEntries(entries);
  }

  function fit(value: unknown, schema: Schema, path: Path, isInside: boolean): unknown {
    const shape = shapeOf(schema);
    const inJsonSchema = isInside || shape.isJsonSchema;
    if (value instanceof Unquoted || typeof value === 'string')
      return fitText(value, shape, path, inJsonSchema);
    if (typeof value !== 'object' || value === null) return value;
    const { item = ANYTHING, maxItems = Infinity } = shape.list ?? {};
    if (Array.isArray(value))
      return value
        .slice(0, maxItems + 1)
        .map((each, index) => fit(each, item, [...path, index], inJsonSchema));
    const isLoneItem = from === 'yaml' && shape.list && shapeOf(item).objects.length > 0;
    return isLoneItem
      ? [fit(value, item, path, inJsonSchema)]
      : fitFields(value, shape, path, inJsonSchema);
  }

  return fit(document, root, [], false);
}
