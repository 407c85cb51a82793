import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import * as z from "zod";
import type { Inspector } from "../jobs/inspect";
import type { JobQueue } from "../jobs/queue";
import type { Submit } from "../jobs/submit";
import { Refusal } from "../problem";
import type { ServerSettings } from "../settings";
import type { Store } from "../store/store";

/** What the routes work with. */
export interface Service {
  readonly settings: ServerSettings;
  readonly store: Store;
  readonly queue: JobQueue;
  readonly submit: Submit;
  readonly inspector: Inspector;
}

export interface Call<Query> {
  readonly params: Readonly<Record<string, string>>;
  readonly query: Query;
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
}

/** One operation. Fastify serves it and the OpenAPI document describes it, both from this. */
export interface Route<Query extends z.ZodObject = z.ZodObject> {
  readonly method: "GET" | "POST" | "DELETE";
  /** With `:name` for a parameter, and a last `*` for the rest of the path. */
  readonly url: string;
  readonly tag: string;
  readonly summary: string;
  readonly query?: Query;
  /** A JSON Schema, or "file" for a raw or multipart upload. */
  readonly body?: object | "file";
  readonly takesIdempotencyKey?: boolean;
  readonly status?: number;
  /** The schema of a JSON answer, or the media type of any other. */
  readonly response?: z.ZodType | string;
  /** Answers without a token. */
  readonly isOpen?: boolean;
  handle(call: Call<z.output<Query>>): unknown;
}

export function route<Query extends z.ZodObject>(definition: Route<Query>): Route {
  return definition;
}

export function addRoute(
  app: FastifyInstance,
  { method, url, query = z.strictObject({}), status = 200, isOpen, handle }: Route,
): void {
  app.route({
    method,
    url,
    config: { isOpen },
    handler: async (request, reply) =>
      handle({
        params: request.params as Record<string, string>,
        query: parseRequestPart(query, request.query, "query"),
        request,
        reply: reply.code(status),
      }),
  });
}

export function parseRequestPart<Schema extends z.ZodType>(
  schema: Schema,
  given: unknown,
  part: string,
): z.output<Schema> {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new Refusal(
    "BAD_REQUEST",
    `The ${part} is wrong${path.length > 0 ? ` at ${path.join(".")}` : ""}. ${message}.`,
  );
}
