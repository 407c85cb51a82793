import { ClimodesError } from "./error";
import type { Attributes, Field } from "./field";
import { listNames } from "./wording";

/** Named Fields. Dimensions of the same name have the same length and coordinates in all of them. */
export interface Dataset {
  readonly fields: readonly Field[];
  readonly attrs: Attributes;
}

/** The Field of that name, or an error that names those that there are. */
export function getField(dataset: Dataset, name: string): Field {
  return findByName(dataset.fields, name, "The data set");
}

/**
 * The variable or column of that name. Failing an exact match, one that differs only in case, by
 * its group's path or by a unit in brackets will do, if it is the only one. `owner` is what the error calls the file.
 */
export function findByName<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
  owner: string,
): Item {
  const exact = items.find((item) => item.name === name);
  if (exact) return exact;
  const wanted = `/${name.replace(/^\//, "").toLowerCase()}`;
  const close = items.filter((item) =>
    [item.name, item.name.replace(/\s*[([][^([]*[)\]]$/, "")].some((spelling) =>
      `/${spelling.toLowerCase()}`.endsWith(wanted),
    ),
  );
  if (close.length === 1) return close[0];
  const names = listNames((close.length > 0 ? close : items).map((item) => item.name));
  const wayOut = items.length > 0 ? `Choose from ${names}.` : "It has none at all.";
  throw new ClimodesError("VARIABLE_NOT_FOUND", `${owner} has no variable "${name}". ${wayOut}`);
}
