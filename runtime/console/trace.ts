// SETTRACE's output, and the modes that shape it.
import { appendFileSync, existsSync, truncateSync } from "node:fs";
import type { Channel } from "../channels/channel.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { FileChannel } from "../files/file-channel.ts";
import { channelOn } from "../files/channel-kinds.ts";
import { writeLines } from "../programs/editing-keywords.ts";
import { listed, listedStep } from "../programs/listing.ts";
import type { Frame } from "../task/frame.ts";
import type { Task } from "../task/task.ts";

const MODES_BY_ABBREVIATION: Readonly<Record<string, string>> = {
  F: "FULL",
  P: "PARTIAL",
  SC: "SKIPCALLS",
  SG: "SKIPGOSUBS",
  SN: "SHOWNAME",
  ST: "SKIPTRIGGERS",
  NE: "NEVEREND",
  CF: "CLEARFILE",
  "D=": "DELAY=",
  "F=": "FILE=",
};

const gosubDepth = ({ returns }: Frame): number => returns.filter(({ kind }) => kind === "gosub").length;

export class Trace {
  /** Each mode in force, with the value that follows its "=". */
  private modes = new Map([["FULL", ""]]);
  private target: { number: number; channel: Channel; level: number; gosubDepth: number } | undefined;

  constructor(private readonly task: Task) {}

  /** A trace ends with its channel. */
  get isOn(): boolean {
    const { target } = this;
    return (
      target !== undefined &&
      (target.number === 0 || this.task.channels.entries().some(([, open]) => open === target.channel))
    );
  }

  get modeText(): string {
    return [...this.modes].map(([mode, value]) => mode + value).join("|");
  }

  start(number: number, channel: Channel): void {
    const { frame } = this.task;
    this.target = { number, channel, level: frame.level, gosubDepth: gosubDepth(frame) };
  }

  stop(evenIfNeverEnding: boolean): void {
    if (evenIfNeverEnding || !this.modes.has("NEVEREND")) this.target = undefined;
  }

  setModes(text: string): void {
    const modes = new Map(text.split("|").map(readMode));
    const clears = modes.delete("CLEARFILE");
    // CLEARFILE is an action, so by itself it changes no mode.
    if (modes.size > 0) this.modes = new Map([[modes.has("PARTIAL") ? "PARTIAL" : "FULL", ""], ...modes]);
    if (clears) this.clearFile();
  }

  show(frame: Frame, pc: number, startsLine: boolean): void {
    const { task, modes, target } = this;
    if (target === undefined || !this.isOn || pc === frame.program.outline.end) return;
    if (modes.has("SKIPCALLS") && frame.level > target.level) return;
    if (modes.has("SKIPGOSUBS") && gosubDepth(frame) > (frame.level === target.level ? target.gosubDepth : 0)) return;

    const { program } = frame;
    const isPartial = modes.has("PARTIAL");
    const text = isPartial
      ? listedStep(task, program, pc)
      : startsLine
        ? listed(task, program, program.lineAt(pc))
        : undefined;
    if (text === undefined) return;
    const line = (isPartial ? "-->" : "") + (modes.has("SHOWNAME") ? `${program.name}: ` : "") + text;
    const file = this.hostFile();
    if (file === undefined) writeLines(target.channel, [line]);
    else appendFileSync(file, `${task.codec.toUnicode(line)}\n`);

    const delaySeconds = isPartial ? Number(modes.get("DELAY=") ?? 0) : 0;
    if (delaySeconds === 0) return;
    task.prepareToWait();
    task.console.sleep(delaySeconds * 1000);
  }

  /** FILE= takes the place of channel 0, if the file exists. */
  private hostFile(): string | undefined {
    const path = this.task.codec.toUnicode(this.modes.get("FILE=") ?? "");
    const isOpenToUser = this.task.remote?.fence.admits(path) !== false;
    return (this.target?.number ?? 0) === 0 && isOpenToUser && existsSync(path) ? path : undefined;
  }

  private clearFile(): void {
    const path = this.hostFile();
    if (path !== undefined) return truncateSync(path);
    const { target } = this;
    if (!this.isOn || !(target?.channel instanceof FileChannel)) return;
    const { channels, files, settings } = this.task;
    const { file } = target.channel;
    const isText = file.definition === undefined;
    const name = isText ? file.hostPath : `${file.place.directory}/${file.place.name}`;
    channels.close(target.number);
    if (isText) truncateSync(name);
    else files.empty(name);
    channels.open(target.number, () => channelOn(this.task, files.open(name), settings.separator));
    target.channel = channels.get(target.number);
    if (file.type === "serial") (target.channel as FileChannel).file.lock();
  }
}

function readMode(text: string): [mode: string, value: string] {
  const [, word = "", value = ""] = /^\s*([A-Za-z]*=?)(.*?)\s*$/s.exec(text)!;
  const written = word.toUpperCase();
  const mode =
    MODES_BY_ABBREVIATION[written] ?? Object.values(MODES_BY_ABBREVIATION).find((known) => known === written);
  const isValid = mode === "DELAY=" ? /^\d{1,5}$/.test(value) : (mode === "FILE=") === (value !== "");
  if (mode === undefined || !isValid) throw new BasicError(Err.parameter, `"${text}" is not a trace mode`);
  return [mode, value];
}
