// The functions that a task may XCALL, and the loading of the modules that PRM XCALL= names.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Configuration, ConfigurationError, type Finding } from "../../iplinput/index.ts";
import type { Direction, Kinds, Register } from "./api.ts";
import { importDefaults, type Importer } from "./import-module.ts";
import { type Kind, KINDS } from "./kinds.ts";

export interface Parameter {
  readonly name: string;
  readonly direction: Direction;
  readonly kind: Kind;
}

export interface XcallFunction {
  readonly name: string;
  /** As the configuration names it. */
  readonly module: string;
  readonly parameters: readonly Parameter[];
  readonly run: (inputs: Record<string, unknown>) => unknown;
}

export class XcallRegistry {
  private readonly registered = new Map<string, XcallFunction>();

  /** furlong's own functions are loaded only when a function is first sought. */
  constructor(private registerBuiltIns?: (register: Register) => void) {}

  get functions(): ReadonlyMap<string, XcallFunction> {
    // A name that the site has taken stays the site's.
    this.registerBuiltIns?.((name, signature, run) => {
      if (!this.registered.has(name)) this.registerFor("furlong")(name, signature, run);
    });
    this.registerBuiltIns = undefined;
    return this.registered;
  }

  /** What the module of this name registers its functions with. Plain JavaScript may pass it anything. */
  registerFor(module: string): Register {
    return (name: unknown, signature: unknown, run: unknown) => {
      if (typeof name !== "string" || typeof signature !== "object" || !signature || typeof run !== "function") {
        throw new Error("register takes a name, an object that describes the arguments, and a function");
      }
      const earlier = this.registered.get(name);
      if (earlier !== undefined) throw new Error(`${name} is already registered, by ${earlier.module}`);
      const parameters = Object.entries(signature).map(([key, declared]) => parameterOf(name, key, String(declared)));
      this.registered.set(name, { name, module, parameters, run: run as XcallFunction["run"] });
    };
  }

  /** Throws a ConfigurationError that names each module that cannot be used. */
  async loadSiteModules({ parameters, siteDirectory }: Configuration, importModule: Importer): Promise<void> {
    // IPLPRM and the IPL file may both name a module.
    const byPath = new Map(parameters.all("XCALL").map((clause) => [resolve(siteDirectory, clause.value), clause]));
    const imports = await importDefaults([...byPath.keys()], importModule);
    const faults: Finding[] = [];
    for (const [index, [path, { value: module, source }]] of [...byPath].entries()) {
      const imported = imports[index]!;
      try {
        if (imported.status === "rejected") throw existsSync(path) ? imported.reason : `there is no file ${path}`;
        if (typeof imported.value !== "function") throw "its default export must be a function that takes `register`";
        await imported.value(this.registerFor(module));
      } catch (thrown) {
        faults.push({ source, cause: `the XCALL module ${module} cannot be loaded: ${messageOf(thrown)}` });
      }
    }
    if (faults.length > 0) throw new ConfigurationError(faults);
  }
}

/** On one line. */
export function messageOf(thrown: unknown): string {
  return String((thrown as Partial<Error> | undefined)?.message ?? thrown).replace(/\s*\n\s*/g, " ");
}

function parameterOf(functionName: string, name: string, declared: string): Parameter {
  const [, direction, kind = ""] = /^(in|out|inout) (.+)$/.exec(declared) ?? [];
  const what = `the argument ${name} of ${functionName}`;
  if (!Object.hasOwn(KINDS, kind)) {
    throw new Error(`${what} is "${declared}"; write in, out or inout, then one of ${Object.keys(KINDS).join(", ")}`);
  }
  // JavaScript would move such a key to the front, and so change the order of the arguments.
  if (/^\d+$/.test(name)) throw new Error(`${what} needs a name that is not a number`);
  return { name, direction: direction as Direction, kind: KINDS[kind as keyof Kinds] };
}
