import type { Job } from "../store/records";
import { follow, request } from "./client";
import { attempt, byId, element } from "./dom";

let shownId = "";

/** Shows a job until it ends, or until another takes its place. */
export async function showJob(submitted: Job): Promise<void> {
  const { id } = submitted;
  shownId = id;
  byId("job").hidden = false;
  byId("report").hidden = true;
  byId("files").replaceChildren();
  byId("cancel").onclick = () => attempt(() => request(`/v1/jobs/${id}/cancel`, { method: "POST" }));
  byId("job").scrollIntoView();
  for await (const job of follow(id)) {
    if (shownId !== id) return;
    showState(job);
    if (job.files) await showFiles(id, job.files);
    if (job.finishedAt) return;
  }
  throw new Error(`The connection to the service was lost. The job goes on: /v1/jobs/${id} has its status.`);
}

function showState({ status, progress, headline, error, finishedAt }: Job): void {
  const words = {
    queued: "Waiting for a worker",
    running: progress?.stage ?? "Running",
    cancelled: "Cancelled",
    failed: `Failed: ${error?.message}`,
    succeeded: headline,
  };
  byId("status").textContent = words[status] ?? status;
  byId("running").hidden = finishedAt !== undefined;
  if (progress?.total) byId<HTMLProgressElement>("progress").value = progress.done / progress.total;
  else byId("progress").removeAttribute("value");
}

async function showFiles(id: string, files: readonly { name: string }[]): Promise<void> {
  const fetchFile = (name: string): Promise<Response> =>
    request(`/v1/jobs/${id}/files/${name.split("/").map(encodeURIComponent).join("/")}`);
  // A plain link could not carry the token.
  const save = async (name: string): Promise<void> => {
    const href = URL.createObjectURL(
      new Blob([await (await fetchFile(name)).arrayBuffer()], { type: "application/octet-stream" }),
    );
    element("a", { href, download: name.split("/").pop() }).click();
    URL.revokeObjectURL(href);
  };
  byId("files").replaceChildren(
    ...files.map(({ name }) => element("button", { onclick: () => attempt(() => save(name)) }, name)),
  );
  if (!files.some(({ name }) => name === "report.html")) return;
  Object.assign(byId("report"), { srcdoc: await (await fetchFile("report.html")).text(), hidden: false });
}
