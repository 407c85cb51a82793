import { STATUS_CODES } from "node:http";
import { ClimodesError } from "@climodes/core";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import * as z from "zod";
import { Refusal, SERVICE_STATUS } from "../problem";

/** RFC 9457, with our stable `code`. */
export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string(),
  detail: z.string(),
});

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { status, code, detail } = explain(error);
  if (status === 500) request.log.error({ err: error }, "the request failed");
  if (code === "QUEUE_FULL") reply.header("retry-after", "5");
  // What is left of a refused upload is read and dropped, so that the client gets as far as the answer.
  if (!request.raw.complete) request.raw.unpipe().resume();
  const problem = { type: "about:blank", title: STATUS_CODES[status], status, code, detail };
  return reply.code(status).type("application/problem+json").send(JSON.stringify(problem));
}

function explain(error: unknown): { status: number; code: string; detail: string } {
  if (error instanceof ClimodesError)
    return { status: error.code === "INVALID_OPTION" ? 400 : 422, code: error.code, detail: error.message };
  const { code, message } = error instanceof Refusal ? error : asRefusal(error as FastifyError);
  return { status: SERVICE_STATUS[code], code, detail: message };
}

function asRefusal({ statusCode = 500, code, message }: FastifyError): Refusal {
  if (code === "ENOSPC")
    return new Refusal("NOT_READY", "The service's disk is full. Delete data sets or jobs, and try again.");
  if (statusCode >= 500)
    return new Refusal("INTERNAL_ERROR", "The request failed in an unforeseen way. The service's log has the details.");
  if (statusCode === 413)
    return new Refusal("UPLOAD_TOO_LARGE", "The options are larger than 1 MiB. Upload data to /v1/datasets instead.");
  if (statusCode === 415)
    return new Refusal("UNSUPPORTED_MEDIA_TYPE", "The body must be JSON. Send Content-Type: application/json.");
  if (/JSON/.test(message))
    return new Refusal("BAD_REQUEST", 'The body is not valid JSON. Send one object, such as {"modes": 3}.');
  return new Refusal("BAD_REQUEST", `${message}.`);
}
