// What can be wrong with data on its way in or out.

/** Stops the work at once. The message names the place and the cause. */
export class InterchangeError extends Error {}

/** One value cannot be read or stored. Whoever catches this knows its place. */
export class ValueFault extends Error {}

export interface Fault {
  /** Such as `row 5, column 3 (BALANCE)`. */
  readonly place: string;
  readonly cause: string;
}

/** Passes each fault on as it is found, so that a million of them cost no memory. */
export class Faults {
  count = 0;

  constructor(private readonly report: (fault: Fault) => void) {}

  add(place: string, cause: string): void {
    this.count++;
    this.report({ place, cause });
  }

  /** For something that the user should know, and that stops nothing. */
  warn(place: string, cause: string): void {
    this.report({ place, cause: `warning: ${cause}` });
  }

  /** `outcome` says what was left undone, such as "nothing was imported". */
  requireNone(outcome: string): void {
    if (this.count > 0) throw new InterchangeError(`${counted(this.count, "error")}, so ${outcome}`);
  }
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

const LONGEST_SHOWN = 60;

/** A value in a message, on one line. */
export function shown(text: string): string {
  return JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}...` : text);
}
