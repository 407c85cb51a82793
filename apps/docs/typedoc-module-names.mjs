import { Converter, ReflectionKind } from "typedoc";

/**
 * Names each module as it is imported, not by its file.
 * @param {import("typedoc").Application} app
 * @returns {void}
 */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
      module.name = `@climodes/${module.name.replace("/src", "")}`;
    }
  });
}
