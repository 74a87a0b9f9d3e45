// The TypeScript side of the suite. The rest of this folder is BASIC, and is installed as part of the library.
export { ANY_FILES, type HostFiles } from "./calc/host-files.ts";
export { Refusal } from "./calc/refusal.ts";
export { registerCalcCore } from "./calc/register.ts";
export { split } from "./calc/split.ts";
export * from "./calc/tax/index.ts";
