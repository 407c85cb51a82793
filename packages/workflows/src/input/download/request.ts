import { STATUS_CODES } from "node:http";
import type { Credentials } from "./credentials";

const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
/** These do not pass by themselves, so trying again only wastes time. */
const LASTING_NETWORK_FAULT = /ENOTFOUND|ECONNREFUSED|CERT|SSL|TLS|SIGNATURE|bad port/;

/** Why one attempt failed. The text completes "… could not be downloaded: ". */
export class Failure extends Error {
  readonly wayOut: string;
  /** Set where trying again may help: the seconds that the server asks us to wait, or NaN. */
  readonly retryAfter?: number;

  constructor(reason: string, wayOut: string, retryAfter?: number) {
    super(reason);
    this.wayOut = wayOut;
    this.retryAfter = retryAfter;
  }
}

/** Follows redirects by hand, so that each server gets only the secrets that are meant for it. */
export async function request(url: URL, credentials: Credentials, signal?: AbortSignal): Promise<Response> {
  let target = new URL(url);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    target.username = target.password = "";
    const headers = { "user-agent": "climodes", ...credentials(target) };
    const response = await fetch(target, { headers, redirect: "manual", signal }).catch((cause: unknown) => {
      throw networkFailure(cause);
    });
    if (response.status === 200) return response;
    await response.body?.cancel().catch(() => undefined);
    const location = response.headers.get("location");
    if (!REDIRECTS.includes(response.status) || location === null) throw statusFailure(response);
    const next = URL.canParse(location, target.href) ? new URL(location, target) : undefined;
    if (!next || !/^https?:$/.test(next.protocol))
      throw new Failure("it redirects to something other than a web address", "Check the address.");
    target = next;
  }
  throw new Failure(`it redirects more than ${MOST_REDIRECTS} times`, LOG_IN);
}

export const LOG_IN = "If it needs an IRI Data Library key, give a valid one with --iri-key or CLIMODES_IRI_KEY.";

/** Only the fault's code is passed on: its message may quote the URL or a header, secrets and all. */
export function networkFailure(thrown: unknown): Failure {
  const { code, message } = ((thrown as Error).cause ?? thrown) as NodeJS.ErrnoException;
  if (!LASTING_NETWORK_FAULT.test(code ?? message))
    return new Failure(`the connection broke off (${code ?? "no answer"})`, "Try again later.", NaN);
  return new Failure(`the server cannot be reached (${code ?? "bad port"})`, "Check the address and your connection.");
}

function statusFailure({ status, headers }: Response): Failure {
  const reason = `the server answers ${status} ${STATUS_CODES[status] ?? ""}`.trim();
  if (status === 401 || status === 403) return new Failure(reason, LOG_IN);
  if (status !== 408 && status !== 429 && status < 500) return new Failure(reason, "Check the address.");
  const asked = headers.get("retry-after") ?? "";
  const seconds = /^\d+$/.test(asked) ? Number(asked) : (Date.parse(asked) - Date.now()) / 1000;
  return new Failure(reason, "Try again later.", Math.max(0, seconds));
}
