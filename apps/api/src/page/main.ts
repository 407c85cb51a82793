import type { AnalysisDescription } from "../http/describe-analysis";
import type { DatasetRecord, Job } from "../store/records";
import { requestJson, useToken } from "./client";
import { describeContents, type Inspection } from "./contents";
import { attempt, byId, element } from "./dom";
import { showJob } from "./job-view";
import { chosenOptions, optionFields, type InputChoice } from "./options-form";

const picker = byId<HTMLSelectElement>("analysis");
let analyses: AnalysisDescription[] = [];

const itemsOf = async <Item>(path: string): Promise<Item[]> => (await requestJson<{ items: Item[] }>(path)).items;

async function start(): Promise<void> {
  try {
    analyses = await itemsOf("/v1/analyses");
  } catch (error) {
    const isFirstAsk = (error as Error).cause === 401 && byId("sign-in").hidden;
    if (!isFirstAsk) throw error;
    byId("sign-in").hidden = false;
    return;
  }
  picker.replaceChildren(
    ...analyses.map(({ name }) => element("option", { value: name, selected: name === "eof" }, name)),
  );
  await showOptions();
  byId("sign-in").hidden = true;
  document.querySelector("main")?.removeAttribute("hidden");
}

async function listInputs(): Promise<InputChoice[]> {
  const [datasets, jobs] = await Promise.all([
    itemsOf<DatasetRecord>("/v1/datasets"),
    itemsOf<Job>("/v1/jobs?status=succeeded"),
  ]);
  const made = jobs.flatMap(({ id, analysis, createdAt, files = [] }) =>
    files
      .filter(({ name }) => name.endsWith(".nc"))
      .map(({ name }) => ({
        id: `${id}/${name}`,
        label: `${name} of ${analysis}, ${new Date(createdAt).toLocaleString()}`,
        isModel: name.endsWith("model.nc"),
      })),
  );
  return [...datasets.map(({ id, name }) => ({ id, label: name, isModel: false })), ...made];
}

async function showOptions(): Promise<void> {
  const inputs = await listInputs();
  const analysis = analyses[picker.selectedIndex];
  byId("analysis-description").textContent = analysis.description;
  byId("options").replaceChildren(...optionFields(analysis, inputs));
}

async function upload(files: readonly File[]): Promise<void> {
  for (const file of files) {
    byId("contents").replaceChildren(element("p", {}, `Uploading ${file.name}…`));
    try {
      const { id } = await requestJson<DatasetRecord>(`/v1/datasets?name=${encodeURIComponent(file.name)}`, {
        method: "POST",
        body: file,
      });
      const inspection = await requestJson<Inspection>(`/v1/datasets/${id}/inspect`).finally(showOptions);
      byId("contents").replaceChildren(...describeContents(file.name, inspection));
    } catch (error) {
      byId("contents").replaceChildren();
      throw error;
    }
  }
}

async function run(): Promise<void> {
  const init = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(chosenOptions(byId("options"))),
  };
  await showJob(await requestJson<Job>(analyses[picker.selectedIndex].path, init));
}

function on<Name extends keyof HTMLElementEventMap>(
  id: string,
  name: Name,
  action: (event: HTMLElementEventMap[Name]) => Promise<unknown>,
): void {
  byId(id).addEventListener(name, (event) => {
    event.preventDefault();
    void attempt(() => action(event));
  });
}

on("sign-in", "submit", () => {
  useToken(byId<HTMLInputElement>("token").value);
  return start();
});
on("file", "change", () => upload([...(byId<HTMLInputElement>("file").files ?? [])]));
on("drop", "drop", (event) => upload([...(event.dataTransfer?.files ?? [])]));
on("analysis", "change", showOptions);
on("analysis-form", "submit", run);
for (const name of ["dragover", "dragleave", "drop"]) {
  byId("drop").addEventListener(name, (event) => {
    event.preventDefault();
    byId("drop").classList.toggle("over", name === "dragover");
  });
}
void attempt(start);
