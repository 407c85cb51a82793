import { createHash, timingSafeEqual } from "node:crypto";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { Refusal } from "../problem";

declare module "fastify" {
  interface FastifyContextConfig {
    isOpen?: boolean;
  }
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Turns away, before any body is read, pages of other origins and clients without the token. */
export function addGuard(app: FastifyInstance, token: string | undefined): void {
  app.addHook("onRequest", async (request, reply) => {
    reply.headers({
      "x-content-type-options": "nosniff",
      "cross-origin-resource-policy": "same-origin",
      "cache-control": "no-store",
    });
    // A page can point its own name at 127.0.0.1, and is then of "the same origin". Its Host gives it away.
    if (token === undefined && !isLoopback(request.hostname)) {
      const message =
        "Without a token this service answers only as localhost or 127.0.0.1. Use that name, or start it with --token.";
      throw new Refusal("FORBIDDEN_ORIGIN", message);
    }
    if (isFromAnotherOrigin(request)) {
      throw new Refusal(
        "FORBIDDEN_ORIGIN",
        "Pages of other origins cannot use this service. Call it from your own server.",
      );
    }
    const { config, url = "" } = request.routeOptions;
    if (token === undefined || config.isOpen || url.startsWith("/docs") || hasToken(request, token)) return;
    reply.header("www-authenticate", "Bearer");
    throw new Refusal(
      "UNAUTHORIZED",
      "The token is missing or wrong. Send it in the header Authorization: Bearer TOKEN.",
    );
  });
}

function isFromAnotherOrigin({ headers, method, host }: FastifyRequest): boolean {
  const site = headers["sec-fetch-site"];
  if (site === "same-origin") return false;
  const followsLink = method === "GET" && headers["sec-fetch-dest"] === "document";
  if (site !== undefined && site !== "none" && !followsLink) return true;
  return headers.origin !== undefined && (!URL.canParse(headers.origin) || new URL(headers.origin).host !== host);
}

function hasToken({ headers }: FastifyRequest, token: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(/^Bearer +(.*)$/i.exec(headers.authorization ?? "")?.[1] ?? ""), digest(token));
}
