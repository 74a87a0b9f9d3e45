// Some statements need a program around them, and some are only for typing at the console.
import { FaultCode, type Fault } from "../fault.ts";
import type { LoweredStep } from "./lower.ts";

const PROGRAM_STATEMENTS: Partial<Record<LoweredStep["kind"], string>> = {
  define: "DEF",
  on: "ON",
  while: "WHILE",
  wend: "WEND",
  table: "TABLE",
  functionResult: "RETURN",
};

export function usageFault(steps: readonly LoweredStep[], place: "program" | "command"): Fault | undefined {
  for (const step of steps) {
    const { name, onlyIn } =
      step.kind === "directive"
        ? step.invocation.signature
        : { name: PROGRAM_STATEMENTS[step.kind], onlyIn: step.kind in PROGRAM_STATEMENTS ? "program" : undefined };
    if (onlyIn === undefined || onlyIn === place) continue;
    const cause = `${name} can only be ${onlyIn === "program" ? "a line of a program" : "typed at the console"}`;
    return { code: FaultCode.usage, cause, offset: 0 };
  }
  return undefined;
}
