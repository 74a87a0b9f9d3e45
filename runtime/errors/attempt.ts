import { FileError, type FileErrorKind } from "../../filesys/index.ts";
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

/** Gives undefined in place of one kind of file error. */
export function unless<Result>(kind: FileErrorKind, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileError && error.kind === kind) return undefined;
    throw error;
  }
}
