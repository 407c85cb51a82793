import type { FastifyInstance } from "fastify";
import page from "../../generated/page";

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  // The report is shown in a frame that inherits this policy, and carries its own styles, figures and font.
  "style-src 'self' 'unsafe-inline'",
  "img-src data:",
  "font-src data:",
  "frame-ancestors 'none'",
].join("; ");

export function addPage(app: FastifyInstance): void {
  const files = [
    ["/", "text/html", page.html],
    ["/page.js", "text/javascript", page.script],
    ["/page.css", "text/css", page.style],
  ];
  for (const [url, type, text] of files) {
    app.get(url, { config: { isOpen: true } }, (_request, reply) =>
      reply.type(`${type}; charset=utf-8`).header("content-security-policy", PAGE_POLICY).send(text),
    );
  }
}
