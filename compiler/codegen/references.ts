import type { LineName } from "../syntax/tree.ts";
import type { Reference } from "./compiled-line.ts";

export interface CodeOptions {
  /** PRM VAR-NOTSET-ERR: reading a variable that was never assigned is an error. */
  readonly checkUnset?: boolean;
}

/** Collects one line's references while its code is written, and gives the placeholder for each. */
export class References {
  readonly list: Reference[] = [];
  private readonly placeholders = new Map<string, string>();

  constructor(readonly options: CodeOptions) {}

  to(reference: Reference): string {
    const key = JSON.stringify(reference);
    if (!this.placeholders.has(key)) this.placeholders.set(key, `@${this.list.push(reference) - 1}`);
    return this.placeholders.get(key)!;
  }

  constant(value: unknown): string {
    return this.to({ kind: "constant", value });
  }

  /** Where a plain variable is kept. */
  cell(name: string): string {
    return `${name.endsWith("$") ? "s" : "n"}[${this.slot(name)}]`;
  }

  arrayCell(name: string): string {
    return `a[${this.slot(`${name}[]`)}]`;
  }

  /** The array, or error 42 if it has not been dimensioned. */
  array(name: string): string {
    return `(${this.arrayCell(name)} ?? missingArray(${this.constant(name)}))`;
  }

  slot(name: string): string {
    return this.to({ kind: "slot", name });
  }

  variable(name: string): string {
    return this.to({ kind: "variable", name });
  }

  line(target: LineName): string {
    return this.to({ kind: "line", target });
  }

  step(offset: number): string {
    return this.to({ kind: "step", offset });
  }

  partner(offset: number, required = true): string {
    return this.to({ kind: "partner", offset, required });
  }

  routine(code: string): string {
    return this.to({ kind: "routine", code });
  }
}

/** Any jump may close a loop, so each one spends fuel; when that runs out, the engine gets a turn to poll. */
export function jumpTo(pc: string): string {
  return `{ pc = ${pc}; if (--t.fuel < 0) return pc; continue; }`;
}

export function jumpForwardTo(pc: string): string {
  return `{ pc = ${pc}; continue; }`;
}
