import type { Job } from "../store/records";

let token = "";

export function useToken(value: string): void {
  token = value;
}

export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(path, {
    ...init,
    headers: { ...init.headers, ...(token && { authorization: `Bearer ${token}` }) },
  });
  if (response.ok) return response;
  const { detail } = await response.json().catch(() => ({ detail: `The service answered ${response.status}.` }));
  throw new Error(detail, { cause: response.status });
}

export async function requestJson<Answer>(path: string, init?: RequestInit): Promise<Answer> {
  return (await request(path, init)).json();
}

/** Each state of a job until it ends. EventSource cannot send a token, so the events are read from a fetch. */
export async function* follow(id: string): AsyncGenerator<Job> {
  const reader = (await request(`/v1/jobs/${id}/events`)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) if (line.startsWith("data: ")) yield JSON.parse(line.slice(6));
  }
}
