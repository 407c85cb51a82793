import { readdirSync, readFileSync } from "node:fs";
import { defineConfig, type DefaultTheme } from "vitepress";
import { sourceAliases } from "../../../tools/build/source-aliases";

const site = new URL("..", import.meta.url);

/** A page under its own first heading. */
function page(path: string): DefaultTheme.SidebarItem {
  return { text: /^# (.*)/m.exec(readFileSync(new URL(`${path}.md`, site), "utf8"))?.[1], link: `/${path}` };
}

function pagesIn(folder: string, prefix: string = ""): DefaultTheme.SidebarItem[] {
  const names = readdirSync(new URL(folder || ".", site)).filter(
    (name) => name.startsWith(prefix) && name.endsWith(".md"),
  );
  return names.map((name) => page(folder + name.replace(/\.md$/, "")));
}

export default defineConfig({
  title: "climodes",
  description: "The modes and extremes of climate and ocean data",
  srcExclude: ["examples/**"],
  head: [["link", { rel: "icon", href: "data:," }]],
  // Addresses of the reader's own service.
  ignoreDeadLinks: [/^http:\/\/(localhost|127\.0\.0\.1)/],
  vite: {
    resolve: { alias: sourceAliases },
    worker: { format: "es" },
    build: { target: "es2022", chunkSizeWarningLimit: 8000 },
  },
  themeConfig: {
    search: { provider: "local" },
    nav: [
      { text: "Playground", link: "/playground" },
      { text: "Reference", link: "/reference/cli" },
    ],
    sidebar: [
      { text: "Start", items: ["index", "playground", "results", "benchmarks"].map(page) },
      { text: "Analyses", items: pagesIn("guides/") },
      { text: "Data", items: [page("formats"), ...pagesIn("", "formats-")] },
      { text: "Building on it", items: ["service", "packages", "plugins", "architecture"].map(page) },
      { text: "Coming from Python", items: pagesIn("coming-from/") },
      {
        text: "Reference",
        items: [page("reference/cli"), page("reference/http"), { text: "Libraries", link: "/reference/libraries/" }],
      },
    ],
  },
});
