import { decodeText, type Attributes, type AttributeValue, type ByteSource } from "@climodes/core";
import { damaged, truncated } from "../damaged";
import { numericAttribute } from "../numbers";
import { padToFour, sizeOfType, TAGS, TYPES, type ClassicType } from "./format";

interface TypedAttributes {
  readonly attrs: Attributes;
  readonly attributeTypes: Record<string, ClassicType>;
}

export interface Dimension {
  readonly name: string;
  /** 0 marks the record dimension. */
  readonly length: number;
}

export interface VariableHeader extends TypedAttributes {
  readonly name: string;
  readonly dimensions: readonly Dimension[];
  readonly type: ClassicType;
  readonly begin: number;
}

export interface Header {
  readonly version: number;
  /** Undefined in a file that was written as a stream. */
  readonly records: number | undefined;
  readonly attrs: Attributes;
  readonly variables: readonly VariableHeader[];
  readonly length: number;
}

const FIRST_READ = 1 << 15;
const LONGEST_HEADER = 1 << 28;
const MOST_DIMENSIONS = 32;

/** Thrown while parsing, where the header goes on beyond the bytes read so far. */
class NeedsMore extends Error {
  constructor(readonly length: number) {
    super();
  }
}

/** The header does not state its own length, so it is parsed from ever longer beginnings of the file. */
export async function readHeader(source: ByteSource): Promise<Header> {
  for (let length = FIRST_READ; ;) {
    try {
      return new HeaderParser(source.name, await source.read(0, Math.min(length, source.size))).header();
    } catch (cause) {
      if (!(cause instanceof NeedsMore)) throw cause;
      if (cause.length > source.size) throw truncated(source.name, source.size, cause.length);
      if (cause.length > LONGEST_HEADER) throw damaged(source.name, "its header would be longer than 256 MiB");
      length = Math.max(cause.length, 4 * length);
    }
  }
}

class HeaderParser {
  private at = 0;
  private version = 1;

  constructor(
    private readonly fileName: string,
    private readonly bytes: Uint8Array,
  ) {}

  header(): Header {
    this.version = this.take(4)[3];
    const count = this.count();
    const records = count === (this.version === 5 ? 2 ** 64 : 2 ** 32 - 1) ? undefined : count;
    const dimensions = this.list("dimensions", () => ({ name: this.name(), length: this.count() }));
    const { attrs } = this.attributes();
    const variables = this.list("variables", () => this.variable(dimensions));
    return { version: this.version, records, attrs, variables, length: this.at };
  }

  private variable(all: readonly Dimension[]): VariableHeader {
    const name = this.name();
    const rank = this.count();
    if (rank > MOST_DIMENSIONS) throw damaged(this.fileName, `${name} would have ${rank} dimensions`);
    const dimensions = Array.from({ length: rank }, () => all[this.count()]);
    if (dimensions.some((dimension, axis) => !dimension || (axis > 0 && dimension.length === 0))) {
      throw damaged(this.fileName, `${name} has a dimension that the header does not define`);
    }
    const attributes = this.attributes();
    const type = this.type();
    // The stated size overflows on large variables, and follows from the shape anyway.
    this.count();
    return { name, dimensions, type, ...attributes, begin: this.integer(this.version === 1 ? 4 : 8) };
  }

  private attributes(): TypedAttributes {
    const all = this.list("attributes", (): [string, AttributeValue, ClassicType] => {
      const [name, type] = [this.name(), this.type()];
      const bytes = this.take(this.count() * sizeOfType(type));
      return [name, type === "char" ? decodeText(bytes) : numericAttribute(bytes, type, true), type];
    });
    return {
      attrs: Object.fromEntries(all.map(([name, value]) => [name, value])),
      attributeTypes: Object.fromEntries(all.map(([name, , type]) => [name, type])),
    };
  }

  private list<Item>(kind: keyof typeof TAGS, item: () => Item): Item[] {
    const [tag, length] = [this.integer(4), this.count()];
    if (tag !== TAGS[kind] && (tag !== 0 || length !== 0))
      throw damaged(this.fileName, `its header lacks the list of ${kind}`);
    if (this.at + 8 * length > this.bytes.length) throw new NeedsMore(this.at + 8 * length);
    return Array.from({ length }, item);
  }

  private type(): ClassicType {
    const code = this.integer(4);
    if (TYPES[code - 1]) return TYPES[code - 1];
    throw damaged(this.fileName, `its header names the type ${code}, which NetCDF does not have`);
  }

  private name(): string {
    const length = this.count();
    if (length === 0) throw damaged(this.fileName, "its header has an empty name");
    return decodeText(this.take(length));
  }

  private count(): number {
    return this.integer(this.version === 5 ? 8 : 4);
  }

  private integer(size: number): number {
    return this.take(size).reduce((value, byte) => value * 256 + byte, 0);
  }

  private take(length: number): Uint8Array {
    const start = this.at;
    this.at += padToFour(length);
    if (this.at > this.bytes.length) throw new NeedsMore(this.at);
    return this.bytes.subarray(start, start + length);
  }
}
