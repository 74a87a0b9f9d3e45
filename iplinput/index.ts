// The system files of a site, read into one typed configuration. This folder knows nothing of BASIC.
export { type Port, isTaskId, TASK_ID_COUNT, taskIdsFor } from "./companions/terminal-file.ts";
export { terminalTableFor } from "./companions/term-map.ts";
export type { Configuration, Device, Disk, Ghost, Printer, ServerDisk, Spooler, Terminal } from "./configuration.ts";
export { defaultConfiguration } from "./configuration.ts";
export { type Explanation, explain } from "./explain.ts";
export { redirectDisks } from "./statements/redirect.ts";
export { borrowedFiles, type LoadOptions, loadConfiguration } from "./load.ts";
export { type FlagName, PARAMETERS, type ParameterName } from "./parameters/table.ts";
export { ConfigurationError, type Finding, type Source, formatFinding, formatSource } from "./reading/findings.ts";
export { suggestion } from "./reading/suggest.ts";
