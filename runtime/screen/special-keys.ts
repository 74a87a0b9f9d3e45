// The keys that act by themselves, whatever the program is asking for: the quit key and the hotkeys.
import { confirm, type Key } from "../../terminal/index.ts";
import { callAndReturn } from "../programs/nested-call.ts";
import { Stopped } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import { ControlCode } from "./control-codes.ts";

const DEFAULT_QUIT_CODE = 2;

export class SpecialKeys {
  /** Programs, by a function key's name or a control key's byte. */
  readonly hotkeys = new Map<string, string>();
  /** A key does not act again until what it started has finished. */
  private readonly busy = new Set<string>();
  private readonly quitKey: string | undefined;
  private readonly debugProgram: string | undefined;

  constructor(private readonly task: Task) {
    const { parameters } = task.settings.configuration;
    const quitCode = parameters.get("QUIT") ?? DEFAULT_QUIT_CODE;
    this.quitKey = quitCode === 0 ? undefined : String.fromCharCode(quitCode);
    this.debugProgram = parameters.get("DEBUG");
  }

  isUrgent(key: Key): boolean {
    return key.sent === this.quitKey;
  }

  intercept(key: Key): boolean {
    const hotkeyProgram = this.hotkeys.get(key.name) ?? this.hotkeys.get(key.sent);
    if ((hotkeyProgram === undefined && !this.isUrgent(key)) || this.busy.has(key.sent)) return false;
    this.busy.add(key.sent);
    try {
      if (hotkeyProgram === undefined) this.quit();
      else this.call(hotkeyProgram);
    } finally {
      this.busy.delete(key.sent);
    }
    return true;
  }

  private quit(): void {
    const { task, debugProgram } = this;
    if (debugProgram !== undefined) {
      this.call(task.codec.toBytes(debugProgram));
      task.controlKey = ControlCode.debugged;
    } else if (confirm(task.console.terminal, "Return to UNIX (Y/N) ?")) {
      throw new Stopped({ kind: "release", status: 0 });
    }
  }

  /** On a form, the entry that was interrupted goes on where its cursor was. */
  private call(program: string): void {
    const { screen } = this.task.console.terminal;
    const { pane } = screen;
    const { column, row } = pane;
    callAndReturn(this.task, program);
    if (screen.isLaidOut) Object.assign(pane, { column, row });
  }
}
