import type { Source } from "../reading/findings.ts";
import { type FlagName, PARAMETERS, type Parameter, type ParameterName, type ValueOf } from "./table.ts";

export interface Clause<Name extends ParameterName = ParameterName> {
  readonly name: Name;
  readonly value: ValueOf<Name>;
  /** The value as it was written. */
  readonly text: string;
  readonly source: Source;
}

/** The PRM clauses of IPLPRM and then of the IPL file. A later one overrides an earlier one. */
export class Parameters {
  readonly clauses: Clause[] = [];

  get<Name extends ParameterName>(name: Name): ValueOf<Name> | undefined {
    return this.all(name).at(-1)?.value;
  }

  /** The clauses of this name that are in force. Only a PRM that repeats has more than one. */
  all<Name extends ParameterName>(name: Name): Clause<Name>[] {
    return this.clauses.filter((clause): clause is Clause<Name> => clause.name === name && !this.overriding(clause));
  }

  /** The on/off PRMs that are on. */
  flags(): FlagName[] {
    const names = new Set(this.clauses.map(({ name }) => name));
    return [...names].filter((name): name is FlagName => this.get(name) === true);
  }

  /** The later clause that takes the place of this one, if there is one. */
  overriding(clause: Clause): Clause | undefined {
    const { repeats, cancels }: Parameter = PARAMETERS[clause.name];
    if (repeats) return undefined;
    const last = this.clauses.findLast(({ name }) => name === clause.name || name === cancels);
    return last === clause ? undefined : last;
  }
}
