import { ClimodesError, datasetSource, messageOf, tableToDataset, type DataSource } from "@climodes/core";
import { openNetcdf } from "@climodes/io-netcdf";
import { parseTable } from "@climodes/io-table";
import { renderSvg } from "@climodes/plotting";
import { analyses } from "./analyses";
import { SAMPLES, type Order, type Reply, type Sample } from "./messages";
import { generateSample } from "./samples";

let source: DataSource | undefined;

async function open(input: File | Sample): Promise<DataSource> {
  if (typeof input === "string") return datasetSource(generateSample(input), SAMPLES[input]);
  const isNetcdf = /^(CDF|.HDF)/s.test(await input.slice(0, 4).text());
  if (isNetcdf) return openNetcdf(input);
  return datasetSource(
    tableToDataset(parseTable(new Uint8Array(await input.arrayBuffer()), { name: input.name })),
    input.name,
  );
}

async function carryOut(order: Order): Promise<Reply> {
  if ("open" in order) {
    const opened = await open(order.open);
    await source?.close();
    source = opened;
    return { contents: { name: source.name, variables: source.variables.map(({ name, shape }) => ({ name, shape })) } };
  }
  const { analysis, variables, count } = order.ask;
  if (!source || variables.length === 0)
    throw new ClimodesError("VARIABLE_NOT_FOUND", "No variable is chosen. Tick at least one.");
  const fields = [];
  for (const name of variables) fields.push(await source.read(name));
  const { headline, figures, warnings } = analyses[analysis](fields, count);
  return { answer: { headline, warnings, svgs: figures.map((figure) => renderSvg(figure)) } };
}

self.onmessage = async ({ data }: MessageEvent<Order>): Promise<void> =>
  self.postMessage(await carryOut(data).catch((error: unknown) => ({ error: messageOf(error) })));
