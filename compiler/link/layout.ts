export type Store = "numbers" | "strings" | "arrays";

/** A variable's place in a frame. An array's name ends in "[]". */
export interface Variable {
  readonly name: string;
  readonly store: Store;
  readonly slot: number;
}

/** The slots of a program's variables. It only grows, so that editing the program moves none of them. */
export class Layout {
  readonly byName = new Map<string, Variable>();
  readonly counts: Record<Store, number> = { numbers: 0, strings: 0, arrays: 0 };

  variable(name: string): Variable {
    let variable = this.byName.get(name);
    if (variable === undefined) {
      const store = name.endsWith("[]") ? "arrays" : name.endsWith("$") ? "strings" : "numbers";
      variable = { name, store, slot: this.counts[store]++ };
      this.byName.set(name, variable);
    }
    return variable;
  }
}
