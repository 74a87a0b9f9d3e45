// Runs a program one step at a time, for as long as a trace, a single step or an ESCAPE WHEN needs that.
import type { Place } from "../errors/basic-error.ts";
import type { Frame } from "../task/frame.ts";
import { stopWith, type Stop } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import { Trace } from "./trace.ts";

export class Monitor {
  /** What a stopped program ran last, for a typed ESCAPE to show. */
  lastRun: Place | undefined;
  /** Set by the console for `.` and `;`. */
  private stepping: { readonly unit: "line" | "statement"; started: boolean } | undefined;
  /** The frame of the typed command that is being run. */
  private commandFrame: Frame | undefined;
  private previous: (Place & { readonly frame: Frame }) | undefined;

  constructor(private readonly task: Task) {}

  /** Takes over from the engine. It steps aside again when nothing needs it. */
  watch(): void {
    this.task.monitor = (pc) => this.runStep(pc);
  }

  stepOnce(unit: "line" | "statement"): void {
    this.stepping = { unit, started: false };
    this.watch();
  }

  /** A jump in a typed command does not start the program: it sets the place from which RUN will. */
  beginCommand(): void {
    this.commandFrame = this.task.frame;
    this.watch();
  }

  noteStop(stop: Stop): void {
    const { program, pc, isAtConsole } = this.task.frame;
    if (stop.kind === "end") this.lastRun = undefined;
    else if (stop.kind === "pause") this.lastRun = stop.reason === "step" ? this.previous : stop.at;
    else if (stop.kind !== "command" && !isAtConsole) this.lastRun = { program, pc };
  }

  /** The program has stopped, for whatever reason. */
  reset(): void {
    this.stepping = this.commandFrame = this.previous = undefined;
  }

  private runStep(pc: number): number {
    const { task } = this;
    const { frame } = task;
    const { program } = frame;
    const isProgramStep = pc <= program.outline.end;
    // A function cannot be resumed halfway, so it is never stopped in.
    const mayStop = isProgramStep && ![...frame.chain()].some(({ activeFunction }) => activeFunction);
    const stop = mayStop ? this.stopBefore(frame, pc) : undefined;
    if (stop !== undefined) return stop;

    const trace = task.state(Trace);
    if (!this.isNeeded(trace)) {
      task.monitor = undefined;
      return pc;
    }
    // Neither a typed command nor a program that it calls need be slowed, unless something else is watching.
    if (!isProgramStep || !(trace.isOn || this.stepping || frame.breakCondition)) {
      return program.chunkAt(pc)(frame as never, pc);
    }
    frame.pc = pc;
    trace.show(frame, pc, this.startsLine(frame, pc));
    this.previous = { frame, program, pc };
    const { fuel } = task;
    // With no fuel, even a jump to itself comes back here.
    task.fuel = 0;
    try {
      return program.singleStep(pc)(frame as never, pc);
    } finally {
      task.fuel = fuel;
    }
  }

  private isNeeded(trace: Trace): boolean {
    const frames = [...this.task.frame.chain()];
    return (
      trace.isOn ||
      this.stepping !== undefined ||
      frames.some((each) => each.breakCondition || each === this.commandFrame)
    );
  }

  private startsLine(frame: Frame, pc: number): boolean {
    const { previous } = this;
    return (
      previous?.frame !== frame ||
      pc <= previous.pc ||
      previous.program.lineAt(previous.pc) !== frame.program.lineAt(pc)
    );
  }

  private stopBefore(frame: Frame, pc: number): number | undefined {
    const { task, stepping, previous } = this;
    const here = { program: frame.program, pc };
    const pause = (reason: "ESCAPE WHEN" | "step", at: Place): number => {
      frame.resumePc = pc;
      return stopWith(task, { kind: "pause", reason, at });
    };
    if (frame === this.commandFrame) {
      frame.resumePc = pc;
      return stopWith(task, { kind: "command", thenResume: false });
    }
    if (frame.breakCondition?.(frame)) {
      frame.breakCondition = undefined;
      return pause("ESCAPE WHEN", previous ?? here);
    }
    if (stepping === undefined || pc === frame.program.outline.end) return undefined;
    const isStatement = frame.program.outline.steps[pc]!.step.isJump !== true;
    if (stepping.started && (stepping.unit === "line" ? this.startsLine(frame, pc) : isStatement))
      return pause("step", here);
    stepping.started = true;
    return undefined;
  }
}
