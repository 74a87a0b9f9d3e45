export type PrinterErrorKind =
  "notReady" | "missingFile" | "access" | "diskFull" | "lineTooLong" | "mnemonic" | "missingJob" | "parameter";

/** A printer or the queue has failed, or was asked for something that it cannot do. The cause is in Unicode. */
export class PrinterError extends Error {
  constructor(
    readonly kind: PrinterErrorKind,
    cause: string,
  ) {
    super(cause);
  }
}

const HOST_ERRORS: Readonly<Record<string, readonly [PrinterErrorKind, string]>> = {
  ENOENT: ["missingFile", "no such file, folder or device"],
  ENOTDIR: ["missingFile", "no such folder"],
  EACCES: ["access", "permission denied"],
  EPERM: ["access", "permission denied"],
  EROFS: ["access", "the disk is read-only"],
  EISDIR: ["access", "it is a folder"],
  ENOSPC: ["diskFull", "there is no room, or no paper"],
  EDQUOT: ["diskFull", "the disk quota is used up"],
  ENXIO: ["notReady", "nothing is connected"],
  EPIPE: ["notReady", "the connection is lost"],
};

export const hostCodeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Runs calls to the operating system, and turns a failure into a PrinterError about `subject`. */
export function onHost<Result>(subject: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const code = hostCodeOf(error);
    if (code === undefined) throw error;
    const [kind, cause] = HOST_ERRORS[code] ?? ["notReady", `the host reports ${code}`];
    throw new PrinterError(kind, `${subject}: ${cause}`);
  }
}
