// PRM VAR-NOTSET-ERR. Only programs compiled while it is on call these.
import type { Variable } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Frame } from "../task/frame.ts";
import type { Value } from "./variables.ts";

export function markSet({ variables }: Frame, { name }: Variable): void {
  (variables.assigned ??= new Set()).add(name);
}

export function checkSet({ task, variables }: Frame, variable: Variable): Value {
  const value = variables.get(variable);
  if (value || variables.assigned?.has(variable.name) || !task.settings.flags.has("VAR-NOTSET-ERR")) return value;
  throw new BasicError(Err.unsetVariable, `${variable.name} has not been given a value`);
}
