import { version } from "@climodes/workflows";
import * as z from "zod";
import { batchSchema, datasetSchema, jobSchema } from "../store/records";
import { problemSchema } from "./problems";
import type { Route } from "./route";

const NAMED: Readonly<Record<string, z.ZodType>> = {
  Dataset: datasetSchema,
  Job: jobSchema,
  Batch: batchSchema,
  Problem: problemSchema,
};
const FILE = { type: "string", format: "binary" };

export function openApiDocument(routes: readonly Route[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const path = route.url.replace(/:(\w+)/g, "{$1}").replace("*", "{name}");
    (paths[path] ??= {})[route.method.toLowerCase()] = operation(route, path);
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "climodes",
      version,
      description: "Upload data, run analyses on it as jobs, and download the results.",
    },
    paths,
    components: {
      schemas: Object.fromEntries(
        Object.entries(NAMED).map(([name, schema]) => [name, z.toJSONSchema(schema, { io: "input" })]),
      ),
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
    },
  };
}

function operation(route: Route, path: string): object {
  const { tag, summary, body, status = 200, response, isOpen } = route;
  const [type, schema] =
    typeof response === "string"
      ? [response, { type: "string" }]
      : ["application/json", response && reference(response)];
  const content = schema && { [type]: { schema } };
  return {
    operationId: `${route.method} ${path.replace("/v1", "")}`
      .toLowerCase()
      .replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase()),
    tags: [tag],
    summary,
    security: isOpen ? [] : [{}, { token: [] }],
    parameters: parameters(route, path),
    requestBody: body && {
      required: true,
      content: body === "file" ? uploadContent() : { "application/json": { schema: body } },
    },
    responses: {
      [status]: { description: "Done", content },
      ...(route.takesIdempotencyKey && {
        200: { description: "What an earlier request with this key started", content },
      }),
      default: {
        description: "A refusal",
        content: { "application/problem+json": { schema: reference(problemSchema) } },
      },
    },
  };
}

function parameters({ query, takesIdempotencyKey }: Route, path: string): object[] {
  const text = { type: "string" };
  const inQuery = Object.entries((query && z.toJSONSchema(query).properties) ?? {});
  const key = {
    name: "Idempotency-Key",
    in: "header",
    schema: text,
    description: "A repeat with the same key starts nothing new",
  };
  return [
    ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({ name, in: "path", required: true, schema: text })),
    ...inQuery.map(([name, schema]) => ({ name, in: "query", schema })),
    ...(takesIdempotencyKey ? [key] : []),
  ];
}

function uploadContent(): object {
  return {
    "multipart/form-data": { schema: { type: "object", properties: { file: FILE }, required: ["file"] } },
    "application/octet-stream": { schema: FILE },
  };
}

function reference(schema: z.ZodType): object {
  const name = Object.keys(NAMED).find((key) => NAMED[key] === schema);
  return name ? { $ref: `#/components/schemas/${name}` } : z.toJSONSchema(schema, { io: "input" });
}
