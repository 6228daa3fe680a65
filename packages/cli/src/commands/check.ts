import { describeRoute } from "#core";
import { formatSource } from "#core/tooling";
import { check as checkRoutes, expectTable, listRoutes, shortenPaths } from "#tools";
import { CONTROLLERS, type Command, FILE, JSON_OUTPUT } from "../command.js";
import { count, paint, print, printJson, report } from "../output.js";
import { loadProject } from "../project.js";

export const check: Command = {
  summary: "Find routes that can never match (exit 1), and warn of likely slips",
  flags: { controllers: CONTROLLERS, json: JSON_OUTPUT, file: FILE },
  async run(invocation) {
    const { routes, loadControllers } = await loadProject(invocation);
    const controllers = await loadControllers();
    const listed = listRoutes(expectTable("check", routes));
    if (!controllers && listed.some(({ route }) => route.record.controller !== null)) {
      report("note", "There is no controllers folder, so missing actions are not checked. Name it with --controllers.");
    }
    const findings = shortenPaths(checkRoutes(routes, { controllers }));
    const errors = findings.filter(({ severity }) => severity === "error").length;
    if (invocation.has("json")) {
      printJson(findings);
    } else {
      for (const { severity, route, message } of findings) {
        print(
          `${formatSource(route.source)} ${paint(severity === "error" ? "red" : "yellow", severity)} ${describeRoute(route)}`,
          `  ${message}`,
        );
      }
      print(
        `${count(listed.length, "route")}: ${count(errors, "error")}, ${count(findings.length - errors, "warning")}`,
      );
    }
    return errors > 0 ? 1 : 0;
  },
};
