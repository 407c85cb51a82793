import * as z from "zod";
import { numberFromText, splitList } from "../../options/kinds";
import { option } from "../../options/option";

/** `hs=0/8,tp=4/20`. */
export function boundsOption(
  description: string,
): z.ZodRecord<z.ZodString, z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> {
  const fromText = (typed: string): unknown => {
    const parts = splitList(typed).map((part) => /^(.+)=([^=]*)$/.exec(part) ?? []);
    const entries = parts.map(
      ([, name = "", range = ""]) => [name.trim(), range.split("/").map(numberFromText)] as const,
    );
    const isUsable = entries.every(([name], i) => name !== "" && entries.findIndex(([other]) => other === name) === i);
    return isUsable ? Object.fromEntries(entries) : typed;
  };
  const schema = z.record(z.string().min(1), z.tuple([z.number(), z.number()]));
  return option(schema, description, { placeholder: "NAME=LOW/HIGH,…", fromText });
}
