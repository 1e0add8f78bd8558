import type { z } from 'zod';
import type { Route } from '../routes/route.ts';

type MayBeLeftOut<Shape> = {
  [Key in keyof Shape]: undefined extends Given<Shape[Key]> ? Key : never;
}[keyof Shape];

type GivenObject<Shape> = {
  [Key in Exclude<keyof Shape, MayBeLeftOut<Shape>>]: Given<Shape[Key]>;
} & {
  [Key in MayBeLeftOut<Shape>]?: Given<Shape[Key]>;
};

/**
 * The type that a caller passes for a schema. Zod's own input type is `unknown` wherever we
 * preprocess.
 */
export type Given<Schema> =
  Schema extends z.ZodPreprocess<infer Inner>
    ? Given<Inner>
    : Schema extends z.ZodOptional<infer Inner> | z.ZodDefault<infer Inner>
      ? Given<Inner> | undefined
      : Schema extends z.ZodArray<infer Item>
        ? Given<Item>[]
        : Schema extends z.ZodObject<infer Shape, z.core.$ZodObjectConfig>
          ? GivenObject<Shape>
          : unknown extends z.input<Schema>
            ? z.output<Schema>
            : z.input<Schema>;

type Part<Name extends string, Value> = object extends Value
  ? { [Key in Name]?: Value }
  : { [Key in Name]: Value };

/** A definition may also be sent as the text of a YAML or JSON file. */
type Document<R> = R extends { takesYaml: true } ? string | Uint8Array<ArrayBuffer> : never;

/** The input of a call to a route. */
export type CallInput<R extends Route> = { signal?: AbortSignal } & (R extends {
  params: infer Schema;
}
  ? { params: Given<Schema> }
  : unknown) &
  (R extends { query: infer Schema } ? { query?: Partial<Given<Schema>> } : unknown) &
  (R extends { headers: infer Schema } ? { headers?: Partial<Given<Schema>> } : unknown) &
  (R extends { body: infer Schema } ? Part<'body', Given<Schema> | Document<R>> : unknown);

/** Any response that the route declares. A response that is not JSON is returned as text. */
export type CallAnswer<R extends Route> = {
  [Status in keyof R['answers']]: R['answers'][Status] extends z.ZodType
    ? z.output<R['answers'][Status]>
    : string;
}[keyof R['answers']];

export type Call<R extends Route> =
  object extends CallInput<R>
    ? (input?: CallInput<R>) => Promise<CallAnswer<R>>
    : (input: CallInput<R>) => Promise<CallAnswer<R>>;
