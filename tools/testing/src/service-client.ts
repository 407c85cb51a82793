import { until } from "./processes";

export interface JobAnswer {
  readonly id: string;
  readonly status: string;
  readonly attempts: number;
  readonly finishedAt?: string;
  readonly error?: { code: string; message: string };
  readonly files?: { name: string }[];
}

/** Talks to a service that a test or a benchmark has started. */
export class ServiceClient {
  constructor(
    readonly url: string,
    private readonly headers: Record<string, string> = {},
  ) {}

  fetch(path: string, init: RequestInit = {}): Promise<Response> {
    return fetch(this.url + path, { ...init, headers: { ...this.headers, ...init.headers } });
  }

  post(path: string, body: unknown, headers: Record<string, string> = {}): Promise<Response> {
    return this.fetch(path, {
      method: "POST",
      body: JSON.stringify(body),
      headers: { "content-type": "application/json", ...headers },
    });
  }

  get<Answer = JobAnswer>(path: string): Promise<Answer> {
    return accepted(this.fetch(path));
  }

  async upload(name: string, contents: string | Uint8Array): Promise<string> {
    const sent = this.fetch(`/v1/datasets?name=${encodeURIComponent(name)}`, {
      method: "POST",
      body: contents as BodyInit,
    });
    return (await accepted<{ id: string }>(sent)).id;
  }

  async submit(analysis: string, options: object, report: boolean = false): Promise<string> {
    return (
      await accepted<JobAnswer>(this.post(`/v1/analyses/${analysis.replace(" ", "/")}?report=${report}`, options))
    ).id;
  }

  /** Waits for the job to have that status, or else to end. */
  wait(id: string, status?: string): Promise<JobAnswer> {
    return until(async () => {
      const job = await this.get(`/v1/jobs/${id}`);
      return (job.status === status || job.finishedAt !== undefined) && job;
    });
  }
}

async function accepted<Answer>(sent: Promise<Response>): Promise<Answer> {
  const response = await sent;
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`);
  return response.json();
}
