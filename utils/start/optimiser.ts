// A task with many programs spreads its time thinly. Node 20 then spends a third of a short run in optimising
// functions that are hardly used again; later versions have a cheaper tier for that.
import type * as V8 from "node:v8";

/** How many bytes of bytecode a function runs between V8's looks at it. */
const Budget = { usual: 67_584, patient: 1_500_000 } as const;

let isPatient = false;

export function optimiseLater(): void {
  if (isPatient || !process.versions.node.startsWith("20.")) return;
  isPatient = true;
  setBudget(Budget.patient);
}

/** V8 accepts compiled code only under the flags that it was saved with. */
export function underUsualFlags<Result>(action: () => Result): Result {
  if (!isPatient) return action();
  isPatient = false;
  setBudget(Budget.usual);
  try {
    return action();
  } finally {
    optimiseLater();
  }
}

function setBudget(bytes: number): void {
  (require("node:v8") as typeof V8).setFlagsFromString(`--interrupt-budget=${bytes}`);
}
