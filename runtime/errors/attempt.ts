import { BasicError } from "./basic-error.ts";

/** Gives `otherwise` in place of a BASIC error. */
export function attempt<Result>(action: () => Result, otherwise: Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof BasicError) return otherwise;
    throw error;
  }
}
