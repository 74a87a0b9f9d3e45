// Functions that a program defines with DEF.
import type { Variable } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { execute } from "../task/engine.ts";
import type { Frame } from "../task/frame.ts";
import { FUNCTION_RETURNED, Stopped } from "../task/stop.ts";

/** These calls nest on JavaScript's own stack, which must never be the one to overflow. */
const MAX_DEPTH = 250;

function tooDeep(): BasicError {
  return new BasicError(Err.internalStack, `functions or IOLISTs call each other more than ${MAX_DEPTH} deep`);
}

/** On entering a one-line function or an IOLIST. */
export function descend(frame: Frame): void {
  if (++frame.routineDepth > MAX_DEPTH) throw tooDeep();
}

export function ascend<Result>(frame: Frame, result: Result): Result {
  frame.routineDepth--;
  return result;
}

/**
 * Runs the lines between DEF and FNEND. The function has its own parameters, loops and SETERR; an error that it does
 * not trap is raised in the statement that called it.
 */
export function callBlockFunction(
  frame: Frame,
  name: string,
  start: number,
  parameters: readonly Variable[],
  values: readonly (number | string)[],
): number | string {
  const depth = [...frame.chain()].reduce((sum, { activeFunction }) => sum + (activeFunction?.depth ?? 0), 0);
  if (depth >= MAX_DEPTH) throw tooDeep();
  const { variables, pc, returns, traps, errorHandler, retry, routineDepth, activeFunction } = frame;
  const outerValues = parameters.map((parameter) => variables.get(parameter));
  const active: Frame["activeFunction"] = { name, depth: (activeFunction?.depth ?? 0) + 1 };
  parameters.forEach((parameter, index) => variables.set(parameter, values[index]));
  Object.assign(frame, { returns: [], traps: [], errorHandler: undefined, retry: undefined, activeFunction: active });
  try {
    if (execute(frame.task, start) !== FUNCTION_RETURNED) throw new Stopped(frame.task.stop);
    return active.result!;
  } finally {
    parameters.forEach((parameter, index) => variables.set(parameter, outerValues[index]));
    Object.assign(frame, { pc, returns, traps, errorHandler, retry, routineDepth, activeFunction });
  }
}

export function returnFromFunction({ activeFunction }: Frame, result: number | string): number {
  if (activeFunction === undefined) throw new BasicError(Err.syntax, "only a function can RETURN a value");
  const type = activeFunction.name.endsWith("$") ? "string" : "number";
  if (typeof result !== type) throw new BasicError(Err.wrongType, `${activeFunction.name} must RETURN a ${type}`);
  activeFunction.result = result;
  return FUNCTION_RETURNED;
}

export function endFunction({ activeFunction }: Frame): never {
  const cause = activeFunction ? `${activeFunction.name} reached FNEND with no RETURN` : "this FNEND has no DEF";
  throw new BasicError(Err.strayReturn, cause);
}
