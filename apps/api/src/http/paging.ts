import * as z from "zod";

export const pageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(500).default(50),
  cursor: z.string().optional().describe("The `next` of the page before"),
});

export function pageSchema(item: z.ZodType): z.ZodType {
  return z.object({ items: z.array(item), next: z.string().optional().describe("Absent on the last page") });
}

/** One page of what `load` finds for ids that run from the newest to the oldest. */
export async function pageOf<Item extends { id: string }>(
  ids: readonly string[],
  { limit, cursor }: z.output<typeof pageQuery>,
  load: (id: string) => Promise<Item | undefined>,
): Promise<{ items: Item[]; next?: string }> {
  const items: Item[] = [];
  for (const id of ids) {
    const item = cursor === undefined || id < cursor ? await load(id) : undefined;
    if (item && items.length === limit) return { items, next: items[limit - 1].id };
    if (item) items.push(item);
  }
  return { items };
}
