// Reading goes on after a fault, so that one start-up shows the admin everything there is to mend.

export interface Source {
  readonly file: string;
  /** Absent when the file as a whole is meant. */
  readonly line?: number;
}

export interface Finding {
  readonly source: Source;
  readonly cause: string;
}

export function formatSource({ file, line }: Source): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function formatFinding({ source, cause }: Finding): string {
  return `${formatSource(source)}: ${cause}`;
}

/** The system files cannot be used. The message has one line for each fault. */
export class ConfigurationError extends Error {
  constructor(readonly faults: readonly Finding[]) {
    super(faults.map(formatFinding).join("\n"));
  }
}

/** Ends the reading of one line or value. Whoever knows the place catches it, in `Findings.attempt`. */
export class Fault extends Error {}

export class Findings {
  readonly faults: Finding[] = [];
  readonly warnings: Finding[] = [];

  /** A warning about the same line, such as a variable that is not set, is often the reason for the fault. */
  fault(source: Source, cause: string): void {
    const warning = this.warnings.find((each) => each.source === source);
    this.faults.push({ source, cause: warning === undefined ? cause : `${cause} (${warning.cause})` });
  }

  warn(source: Source, cause: string): void {
    this.warnings.push({ source, cause });
  }

  /** What `read` gives, or undefined once its fault is noted. */
  attempt<Value>(source: Source, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.fault(source, error.message);
      return undefined;
    }
  }

  /** Throws the faults, if there are any, file by file and in the order of their lines. */
  refuseIfFaulty(): void {
    if (this.faults.length === 0) return;
    const files = this.faults.map(({ source }) => source.file);
    const inOrder = ({ source: a }: Finding, { source: b }: Finding) =>
      files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0);
    throw new ConfigurationError(this.faults.toSorted(inOrder));
  }
}
