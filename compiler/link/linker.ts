// Turns runs of steps into JavaScript functions, filling in their references. Numbers are written into the code; any
// other value becomes a constant of the enclosing function, which V8 folds just as well.
import type { CompiledLine, Declaration, Reference } from "../codegen/compiled-line.ts";
import { withElementsWrittenOut } from "../codegen/format-elements.ts";
import { SUPPORT_NAMES, type Support } from "../codegen/support.ts";
import { SyntaxFault } from "../fault.ts";
import { typeOfName } from "../syntax/nodes.ts";
import type { Outline, PlacedStep } from "./outline.ts";

/** What generated code needs from the runtime. */
export interface Environment {
  readonly task: { fuel: number };
  readonly support: Support;
  keyword(id: number): unknown;
  formatSite(name: string): unknown;
}

/** Runs from `pc` until it leaves its own steps or its fuel is spent, and returns the pc to go on at. */
export type Chunk = (frame: never, pc: number) => number;

type RoutineFunction = (frame: never, ...values: unknown[]) => unknown;

/** Code outside any step: an IOLIST, a function or a deferred operand. Linked on first use, as it may name itself. */
class Routine {
  run: RoutineFunction;
  /** For passing on as a plain function. */
  readonly bound: RoutineFunction = (frame, ...values) => this.run(frame, ...values);

  constructor(link: () => RoutineFunction) {
    this.run = (frame, ...values) => (this.run = link())(frame, ...values);
  }
}

const PRELUDE = "const { numbers: n, strings: s, arrays: a } = f.variables; let r, x, o, io;";

export class Linker {
  private readonly routines = new WeakMap<CompiledLine, Map<string, Routine>>();
  private readonly formatSites = new Map<string, unknown>();

  constructor(
    private readonly outline: Outline,
    private readonly environment: Environment,
  ) {}

  /** Longer code that runs faster, or undefined if these steps have no such form. */
  hotChunk(from: number, to: number): Chunk | undefined {
    const gains = this.outline.steps
      .slice(from, to)
      .some(({ step }) => withElementsWrittenOut(step.code) !== step.code);
    return gains ? this.chunk(from, to, withElementsWrittenOut) : undefined;
  }

  chunk(from: number, to: number, rewrite = (code: string): string => code): Chunk {
    const constants: unknown[] = [];
    const cases = this.outline.steps.slice(from, to).map((placed, index) => {
      const code = rewrite(placed.step.code);
      return `case ${from + index}: ${code && `f.pc = ${from + index}; ${this.fillIn(code, placed, constants)}`}`;
    });
    const body = `for (;;) switch (pc) {\n${cases.join("\n")}\nreturn ${to}; default: return pc; }`;
    return this.build(`function steps${from}(f, pc) { ${PRELUDE} ${body} }`, constants) as Chunk;
  }

  private routine(code: string, owner: PlacedStep): Routine {
    const ofLine = this.routines.get(owner.line) ?? new Map<string, Routine>();
    let routine = ofLine.get(code);
    if (routine === undefined) {
      routine = new Routine(() => {
        const constants: unknown[] = [];
        const parameters = ["f", ...new Set(code.match(/\bp\d+\b/g))].join(", ");
        const source = `function routine(${parameters}) { ${PRELUDE} ${this.fillIn(code, owner, constants)} }`;
        return this.build(source, constants) as RoutineFunction;
      });
      this.routines.set(owner.line, ofLine.set(code, routine));
    }
    return routine;
  }

  private build(source: string, constants: readonly unknown[]): unknown {
    const names = SUPPORT_NAMES.filter((name) => source.includes(`${name}(`));
    const factory = new Function(
      "t",
      "support",
      "constants",
      `"use strict"; const { ${names.join(", ")} } = support;
      const [${constants.map((_, index) => `k${index}`).join(", ")}] = constants;
      return (${source});`,
    );
    return factory(this.environment.task, this.environment.support, constants);
  }

  /** A reference that leads nowhere becomes code that raises its fault, if and when it is reached. */
  private fillIn(code: string, owner: PlacedStep, constants: unknown[]): string {
    const constant = (value: unknown): string => {
      const index = constants.indexOf(value);
      return `k${index >= 0 ? index : constants.push(value) - 1}`;
    };
    return code.replace(/@(\d+)/g, (_, index: string) => {
      try {
        const value = this.resolve(owner.line.references[Number(index)]!, owner);
        return typeof value === "number" ? String(value) : constant(value);
      } catch (error) {
        if (!(error instanceof SyntaxFault)) throw error;
        return `fail(${error.code}, ${constant(error.message)})`;
      }
    });
  }

  private resolve(reference: Reference, owner: PlacedStep): unknown {
    const { outline, environment } = this;
    switch (reference.kind) {
      case "constant":
        return reference.value;
      case "slot":
        return outline.layout.variable(reference.name).slot;
      case "variable":
        return outline.layout.variable(reference.name);
      case "keyword":
        return environment.keyword(reference.id);
      case "format":
        if (!this.formatSites.has(reference.name)) {
          this.formatSites.set(reference.name, environment.formatSite(reference.name));
        }
        return this.formatSites.get(reference.name);
      case "step":
        return owner.start + reference.offset;
      case "partner": {
        const pc = owner.start + reference.offset;
        return reference.required ? outline.requiredPartnerOf(pc) : outline.steps[pc]!.partner;
      }
      case "line":
        return outline.pcOf(reference.target);
      case "table":
        return declared(outline.declarationAt(reference.target, "table"), "table").bytes;
      case "iolistReader":
      case "iolistWriter": {
        const list = outline.declarationAt(reference.target, "iolist");
        return this.routine(declared(list, "iolist")[reference.kind === "iolistReader" ? "reader" : "writer"], list);
      }
      case "function": {
        const definition = outline.functionNamed(reference.name);
        const { parameters, code } = declared(definition, "function");
        const agrees = reference.argumentTypes.every((type, index) =>
          [typeOfName(parameters[index] ?? ""), "any"].includes(type),
        );
        if (agrees && reference.argumentTypes.length === parameters.length) return this.routine(code, definition);
        throw new SyntaxFault(`the values do not match DEF ${reference.name}(${parameters.join(",")})`);
      }
      case "routine":
        return this.routine(reference.code, owner);
    }
  }
}

function declared<Kind extends Declaration["kind"]>({ step }: PlacedStep, _kind: Kind): Declaration & { kind: Kind } {
  return step.declares as Declaration & { kind: Kind };
}
