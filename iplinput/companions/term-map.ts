// TERM.MAP: name[|name]...:table, where each name is a value of the TERM variable.
import type { Configuration } from "../configuration.ts";
import type { Findings, Source } from "../reading/findings.ts";
import type { Line } from "../reading/lines.ts";

export interface TerminalMapping {
  readonly names: readonly string[];
  readonly table: string;
  readonly source: Source;
}

export function readTermMap(lines: readonly Line[], findings: Findings): TerminalMapping[] {
  return lines.flatMap(({ text, source }) => {
    const [left = "", table = "", ...excess] = text.split(":").map((part) => part.trim());
    const names = left.split(/\s*\|\s*/).filter((name) => name !== "");
    if (names.length > 0 && /^\S+$/.test(table) && excess.join("") === "") return [{ names, table, source }];
    findings.fault(source, "expected values of TERM, a colon and a terminal table, as in wy60|wyse60:W60E");
    return [];
  });
}

/** The terminal table that the site has chosen for this value of TERM, if any. */
export function terminalTableFor({ terminalMap }: Configuration, term: string): string | undefined {
  return terminalMap.find(({ names }) => names.some((name) => name.toLowerCase() === term.toLowerCase()))?.table;
}
