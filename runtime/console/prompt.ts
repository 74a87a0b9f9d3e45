// Reading commands, with history and completion.
import type { Task } from "../task/task.ts";
import { completions } from "./completion.ts";

const MAX_HISTORY = 500;

/** `'` alone recalls the last command, and with a line number is EDIT. */
const RECALL = /^\s*'\s*(\d*)\s*$/;

export class Prompt {
  /** Text for the user to change, or just to accept, as the next command. */
  offered: string | undefined;
  private readonly history: string[] = [];

  constructor(private readonly task: Task) {}

  /** Undefined when the input has ended. */
  read(): string | undefined {
    const { task, history } = this;
    task.prepareToWait();
    const initial = this.offered;
    this.offered = undefined;
    const complete = (beforeCaret: string): ReturnType<typeof completions> => completions(task, beforeCaret);
    const result = task.console.readLine({ prompt: this.promptText(), initial, history, complete });
    if (result.kind !== "line") return result.kind === "end" ? undefined : "";

    const text = task.settings.flags.has("UPPER") ? upperOutsideQuotes(result.text) : result.text;
    const recalled = RECALL.exec(text)?.[1];
    if (recalled === "") this.offered = history.at(-1);
    if (recalled !== undefined) return recalled && `EDIT ${recalled}`;
    if (text.trim() !== "" && text !== history.at(-1) && history.push(text) > MAX_HISTORY) history.shift();
    return text;
  }

  private promptText(): string {
    const { settings, frame, errorNumber } = this.task;
    return settings.flags.has("LONG-PROMPT") ? `${frame.program.name} ${errorNumber}>` : ">";
  }
}

function upperOutsideQuotes(text: string): string {
  return text.replace(/"[^"]*"?|[a-z]+/g, (part) => (part.startsWith('"') ? part : part.toUpperCase()));
}
