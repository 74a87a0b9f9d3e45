/** A sound IPL file. Its PRM lines start at line 3, and its DEV lines come next. */
export function iplFile({ cnf = "", prm = [], dev = ["D0,1,,,,,,.", "T0,7,,,,,,tty"], ipl = "T0" } = {}) {
  const lines = [`CNF 1,${dev.length},1,40${cnf}`, "PTN 1,500000"];
  lines.push(...prm.map((text) => `PRM ${text}`), ...dev.map((text) => `DEV ${text}`), `IPL 1,2,${ipl}`, "END", "");
  return lines.join("\n");
}
