import multipart from "@fastify/multipart";
import swagger, { type StaticDocumentSpec } from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from "fastify";
import { Refusal } from "../problem";
import { addGuard } from "./guard";
import { addMetrics } from "./metrics";
import { openApiDocument } from "./openapi";
import { sendProblem } from "./problems";
import { addRoute, type Route, type Service } from "./route";
import { analysisRoutes } from "./routes/analyses";
import { datasetRoutes } from "./routes/datasets";
import { jobRoutes } from "./routes/jobs";
import { operationRoutes } from "./routes/operations";
import { addPage } from "./routes/page";

/** A client that sends nothing for this long is cut off. */
const IDLE_TIMEOUT_MS = 120_000;

export async function createApp(service: Service, log: FastifyBaseLogger): Promise<FastifyInstance> {
  const app = Fastify({
    loggerInstance: log,
    forceCloseConnections: true,
    connectionTimeout: IDLE_TIMEOUT_MS,
    frameworkErrors: sendProblem,
  });
  app.removeContentTypeParser("text/plain");
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(async ({ method, url }) => {
    throw new Refusal("NOT_FOUND", `There is no route ${method} ${url.split("?")[0]}. /docs lists them.`);
  });
  addGuard(app, service.settings.token);
  addPage(app);

  const metrics = addMetrics(app, service.store);
  const routes = [
    ...datasetRoutes(service),
    ...analysisRoutes(service),
    ...jobRoutes(service),
    ...operationRoutes(service, metrics),
  ];
  for (const route of routes) {
    if (route.body === "file") await app.register((scope) => addUploadRoute(scope, route));
    else addRoute(app, route);
  }

  const document = openApiDocument(routes);
  app.get("/openapi.json", { config: { isOpen: true } }, async () => document);
  await app.register(swagger, { mode: "static", specification: { document } as StaticDocumentSpec });
  await app.register(swaggerUi, {
    routePrefix: "/docs",
    theme: { title: "climodes API" },
    uiConfig: { layout: "BaseLayout" },
  });
  return app;
}

/** An upload is streamed whatever its type, so this scope has no parser that would gather the body. */
async function addUploadRoute(scope: FastifyInstance, route: Route): Promise<void> {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser("*", (_request, _body, done) => done(null));
  await scope.register(multipart, { preservePath: true, limits: { fileSize: Infinity, fields: 20, fieldSize: 1024 } });
  addRoute(scope, route);
}
