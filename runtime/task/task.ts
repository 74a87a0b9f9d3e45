import { FileSystem } from "../../filesys/index.ts";
import { ChannelTable } from "../channels/channel-table.ts";
import type { Console } from "../channels/console.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { fileSystemOptions } from "../files/file-options.ts";
import { roundingTo, UNROUNDED, type Rounding } from "../numbers/rounding.ts";
import { InstalledLibrary } from "../programs/installed-library.ts";
import type { ProgramCache } from "../programs/program-cache.ts";
import { ProgramLibrary } from "../programs/program-library.ts";
import { Presence } from "../roster/presence.ts";
import { Roster, type Seat } from "../roster/roster.ts";
import type { Remote } from "../system/remote.ts";
import { Codec } from "../text/codec.ts";
import { XcallRegistry } from "../xcall/registry.ts";
import { Frame } from "./frame.ts";
import type { Settings } from "./settings.ts";
import type { Stop } from "./stop.ts";

export const DEFAULT_PRECISION = 2;

export interface TaskOptions {
  readonly settings: Settings;
  /** Makes channel 0. */
  readonly console: (task: Task) => Console;
  /** What ARG gives, from ARG(0), in Unicode. */
  readonly arguments?: readonly string[];
  readonly cache?: ProgramCache;
  /** Told when the task proves to be an application, and not one busy program. */
  readonly onManyPrograms?: () => void;
  /** The full paths of the installed library's folders. */
  readonly library?: readonly string[];
  /** Folders of the user's own programs, which are searched just before the library. */
  readonly workingFolders?: readonly string[];
  readonly xcalls?: XcallRegistry;
  /** The task's place on the roster, once it has claimed an id. */
  readonly seat?: () => Seat | undefined;
  readonly remote?: Remote | undefined;
  /** The host command that runs a ghost, in console mode if the path is empty. */
  readonly ghostCommand?: (id: string, programPath: string) => string[];
}

/** One running BASIC: its programs, variables, channels and files. A process holds one. */
export class Task {
  /** Jumps left before the engine next polls. Generated code counts it down. */
  fuel = 0;
  pollCount = 0;
  /** The PRECISION in force. */
  rounding: Rounding = UNROUNDED;
  /** The same, for the inner operations of an expression, and for comparisons. PRMs may lift it from either. */
  intermediate: Rounding = UNROUNDED;
  comparison: Rounding = UNROUNDED;
  /** The program that is running. It links to the frames that CALLed it. */
  frame: Frame;
  /** ERR. */
  errorNumber = 0;
  /** CTL. */
  controlKey = 0;
  /** While set, this runs each step in the engine's place, for tracing and stepping. */
  monitor: ((pc: number) => number) | undefined = undefined;
  /** Why the engine last stopped. */
  stop: Stop = { kind: "end" };

  readonly settings: Settings;
  readonly dialect: Dialect;
  readonly arguments: readonly string[];
  readonly codec: Codec;
  readonly files: FileSystem;
  readonly console: Console;
  readonly channels: ChannelTable;
  readonly programs: ProgramLibrary;
  readonly xcalls: XcallRegistry;
  readonly roster: Roster;
  readonly remote: Remote | undefined;
  readonly presence: Presence;
  readonly ghostCommand: TaskOptions["ghostCommand"];
  private readonly states = new Map<unknown, unknown>();

  constructor(options: TaskOptions) {
    this.settings = options.settings;
    this.dialect = options.settings.dialect;
    this.arguments = options.arguments ?? [];
    this.codec = new Codec(this.settings.separator);
    this.remote = options.remote;
    this.files = new FileSystem(fileSystemOptions(this));
    this.roster = new Roster(this.settings.configuration.siteDirectory);
    this.presence = new Presence(this, options.seat ?? (() => undefined));
    this.ghostCommand = options.ghostCommand;
    this.console = options.console(this);
    this.channels = new ChannelTable(this);
    const installed = new InstalledLibrary(options.library ?? [], options.workingFolders);
    this.programs = new ProgramLibrary(this, options.cache, installed, options.onManyPrograms);
    this.xcalls = options.xcalls ?? new XcallRegistry();
    this.frame = new Frame(this, this.programs.empty());
    this.setPrecision(DEFAULT_PRECISION);
  }

  /** Call this again after changing PRM NOROUND or FULL-COMPARE. */
  setPrecision(precision: number): void {
    const { flags } = this.settings;
    this.rounding = roundingTo(precision);
    this.intermediate = flags.has("NOROUND") ? UNROUNDED : this.rounding;
    this.comparison = flags.has("FULL-COMPARE") ? UNROUNDED : this.intermediate;
  }

  /** The task's one instance of a class, made on first use, so that each subject keeps its state in its own file. */
  state<State>(kind: new (task: Task) => State): State {
    let state = this.states.get(kind) as State | undefined;
    if (state === undefined) this.states.set(kind, (state = new kind(this)));
    return state;
  }

  /** Call before anything that may block: stores the pending writes, then shows the output that followed them. */
  prepareToWait(): void {
    this.files.idle();
    this.presence.startWaiting();
    this.console.flush();
  }

  /** Rolls back an open transaction, stores everything else, and lets go of files and terminal. */
  close(): void {
    try {
      try {
        this.channels.closeAll();
      } finally {
        this.files.close();
      }
      this.console.flush();
    } finally {
      this.console.close();
    }
  }
}
