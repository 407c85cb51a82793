import type * as z from "zod";

/** What the command line and the HTTP service need to know of an option, beyond its type. */
export interface OptionTraits {
  /** What stands for the value in help: "N", "S/N". A switch has none. */
  readonly placeholder?: string;
  /** Turns the option as typed, "-20/20", into its JSON form, [-20, 20]. It returns what it cannot read unchanged. */
  readonly fromText?: (text: string) => unknown;
  /** Given by position on the command line, in the order of the schema. */
  readonly positional?: boolean;
  /** Takes several words on the command line. */
  readonly variadic?: boolean;
  /** The value is a path, or a list of them. The service puts its own files in their place. */
  readonly path?: "input" | "output";
  /** Values of a path option that are not paths, such as "coslat". */
  readonly keywords?: readonly string[];
  /** Concerns the user's own machine, as a cache folder or a key does. The service refuses it, and no summary records it. */
  readonly local?: boolean;
  /** Says how files are read, which few runs need to. Help and forms show it last. */
  readonly reading?: boolean;
}

export interface OptionInfo extends OptionTraits {
  readonly name: string;
  readonly description: string;
  readonly required: boolean;
  readonly defaultValue?: unknown;
  readonly schema: z.ZodType;
}

const traitsOf = new WeakMap<z.ZodType, OptionTraits & { description?: string }>();

/** Describes an option. Add `.optional()` or `.default()` to the result. */
export function option<Schema extends z.ZodType>(
  schema: Schema,
  description: string,
  traits: OptionTraits = {},
): Schema {
  // zod's own `describe` always copies the schema, and every command would pay for hundreds of copies at its start.
  const described = traitsOf.has(schema) ? schema.clone() : schema;
  traitsOf.set(described, { ...traits, description });
  return described;
}

/** Marks options, each described and then made optional or given a default, as saying how files are read. */
export function aboutReading<Shape extends Record<string, z.ZodOptional<z.ZodType> | z.ZodDefault<z.ZodType>>>(
  shape: Shape,
): Shape {
  for (const { def } of Object.values(shape))
    traitsOf.set(def.innerType, { ...traitsOf.get(def.innerType), reading: true });
  return shape;
}

/** Each option of a schema as plain data, for help texts, parsers and references. */
export function describeOptions(schema: z.ZodObject): OptionInfo[] {
  const options = Object.entries(schema.shape as Record<string, z.ZodType>).map(([name, outer]) => {
    let inner = outer;
    while (!traitsOf.has(inner) && "innerType" in inner.def) inner = inner.def.innerType as z.ZodType;
    const description = traitsOf.get(inner)?.description ?? "";
    return {
      ...traitsOf.get(inner),
      name,
      description,
      required: !["optional", "default"].includes(outer.def.type),
      defaultValue: "defaultValue" in outer.def ? outer.def.defaultValue : undefined,
      schema: outer,
    };
  });
  return options.sort((a, b) => Number(a.reading ?? false) - Number(b.reading ?? false));
}

/** `runningMean` is `--running-mean`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
