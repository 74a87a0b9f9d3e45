// The summary of the porting report: what stands in the way of the most programs.
import type { Report } from "../../../runtime/index.ts";
import { inColumns } from "../../layout.ts";

export interface Obstacle extends Pick<Report, "severity" | "kind" | "subject"> {
  readonly title: string;
  programs: number;
  findings: number;
}

const MOST_SHOWN = 10;

/** Each is followed by the finding's subject, if it has one. */
const TITLES: Record<Report["kind"], string> = {
  file: "files that cannot be read",
  syntax: "faulty lines",
  dialect: "lines in the dialect",
  unsupported: "unsupported:",
  reference: "labels, functions, lists and blocks that lead nowhere",
  "missing-line": "references to missing lines",
  "repeated-line": "line numbers that come twice",
  "missing-program": "missing program",
  "missing-format": "missing format",
  format: "statements that do not fit a format",
  arguments: "CALLs that do not fit",
  transaction: "transactions with no COMMIT",
  "host-command": "host commands, by",
  "raw-open": "files opened as host files",
  xcall: "XCALL of",
  "unset-variable": "variables that are never set",
};

/** Errors come first, and then whatever the most programs have. */
export function rank(programs: readonly (readonly Report[])[]): Obstacle[] {
  const obstacles = new Map<string, Obstacle>();
  for (const reports of programs) {
    const seen = new Set<Obstacle>();
    for (const { severity, kind, subject } of reports) {
      const title = `${TITLES[kind]} ${subject ?? ""}`.trim();
      const obstacle = obstacles.get(severity + title) ?? { severity, kind, subject, title, programs: 0, findings: 0 };
      obstacles.set(severity + title, obstacle);
      obstacle.findings++;
      seen.add(obstacle);
    }
    for (const obstacle of seen) obstacle.programs++;
  }
  return [...obstacles.values()].sort(
    (a, b) => a.severity.localeCompare(b.severity) || b.programs - a.programs || b.findings - a.findings,
  );
}

export function rankingLines(obstacles: readonly Obstacle[]): string[] {
  return (["error", "warning"] as const).flatMap((wanted) => {
    const all = obstacles.filter(({ severity }) => severity === wanted);
    if (all.length === 0) return [];
    const figure = (count: number): string => String(count).padStart("Programs".length);
    const rows = all
      .slice(0, MOST_SHOWN)
      .map(({ programs, findings, title }) => [figure(programs), figure(findings), title]);
    const more = all.length > MOST_SHOWN ? [`and ${all.length - MOST_SHOWN} more, which --json lists`] : [];
    const heading = ["Programs", "Findings", wanted === "error" ? "Blocked by" : "Warned of"];
    return [...inColumns([heading, ...rows]), ...more, ""];
  });
}
