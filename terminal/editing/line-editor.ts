// The editor for command lines, with history and completion.
import type { Key } from "../keys/key.ts";
import { Attribute, colourOf, penOf } from "../screen/cell.ts";
import type { Terminal } from "../terminal.ts";
import { capitalise, Draft } from "./draft.ts";
import { Echo } from "./echo.ts";

const MAX_LINE_BYTES = 65_000;
const MAX_LISTED_CANDIDATES = 120;

export interface Completion {
  /** Where the word being completed starts. A candidate replaces the text from there to the caret. */
  readonly start: number;
  readonly candidates: readonly string[];
}

export interface LineRequest {
  readonly prompt: string;
  readonly initial?: string;
  /** Earlier lines, the oldest first. Adding to it is the caller's choice. */
  readonly history?: readonly string[];
  readonly complete?: (beforeCaret: string) => Completion;
}

export type LineResult =
  { readonly kind: "line"; readonly text: string } | { readonly kind: "escape" } | { readonly kind: "end" };

export function readLine(terminal: Terminal, request: LineRequest): LineResult {
  return new LineEditor(terminal, request).read();
}

type Command = (editor: LineEditor, draft: Draft) => void;

/** The keys that a shell's user expects, by the bytes that they send. They come before the table's names. */
const SHELL_KEYS: Record<string, Command> = {
  "\x01": (_, draft) => (draft.caret = 0),
  "\x04": (_, draft) => draft.replace(draft.caret, draft.caret + 1, ""),
  "\x05": (_, draft) => (draft.caret = draft.text.length),
  "\x0e": (editor) => editor.recall(1),
  "\x10": (editor) => editor.recall(-1),
  "\x15": (_, draft) => draft.replace(0, draft.caret, ""),
  "\x17": (_, draft) => draft.replace(draft.previousWordStart, draft.caret, ""),
};

const NAMED_KEYS: Partial<Record<Key["name"], Command>> = {
  up: (editor) => editor.recall(-1),
  down: (editor) => editor.recall(1),
  tab: (editor) => editor.complete(),
  "erase-page": (editor) => editor.clearScreen(),
};

class LineEditor {
  private readonly draft: Draft;
  private echo: Echo;
  /** The history and then the new line, each with any changes made to it on the way past. */
  private readonly lines: string[];
  private lineIndex: number;

  constructor(
    private readonly terminal: Terminal,
    private readonly request: LineRequest,
  ) {
    this.draft = new Draft(terminal, request.initial ?? "", MAX_LINE_BYTES);
    this.lines = [...(request.history ?? []), this.draft.text];
    this.lineIndex = this.lines.length - 1;
    this.takeOverScreen();
    this.echo = this.prompt();
  }

  read(): LineResult {
    const { draft, terminal } = this;
    for (;;) {
      this.echo.show(draft.text, draft.caret);
      const key = draft.nextKey()!;
      if (key.name === "escape") return this.finish({ kind: "escape" });
      if (key.sent === "\x04" && draft.text === "") return this.finish({ kind: "end" });
      if (key.name === "enter") return this.finish({ kind: "line", text: draft.text });

      const command = SHELL_KEYS[key.sent] ?? NAMED_KEYS[key.name];
      if (command) command(this, draft);
      else if (key.name === "text" && terminal.modes.capitalisesCommands)
        draft.type(capitalise(terminal, key.character!));
      else draft.apply(key);
    }
  }

  recall(step: number): void {
    const line = this.lines[this.lineIndex + step];
    if (line === undefined) return;
    this.lines[this.lineIndex] = this.draft.text;
    this.lineIndex += step;
    this.draft.replace(0, this.draft.text.length, line);
  }

  /** Types as much as the candidates share, and lists them if that is nothing more. */
  complete(): void {
    const { draft, terminal } = this;
    const before = draft.text.slice(0, draft.caret);
    // A tab that follows no word is spacing in pasted text.
    if (/(^| )$/.test(before)) return draft.type(" ");
    const { start = 0, candidates = [] } = this.request.complete?.(before) ?? {};
    if (candidates.length === 0) return terminal.screen.write("\x07");

    const shared = candidates.reduce(sharedStart);
    if (candidates.length === 1 || shared.length > draft.caret - start)
      return draft.replace(start, draft.caret, shared);
    this.leaveLine();
    terminal.screen.write(inColumns(candidates, terminal.screen.pane.area.width));
    this.echo = this.prompt();
  }

  clearScreen(): void {
    this.terminal.screen.clear();
    this.terminal.screen.endLayout();
    this.echo = this.prompt();
  }

  /** A program that stops may leave the terminal in any state, and the user must still see and be heard. */
  private takeOverScreen(): void {
    const { modes, screen } = this.terminal;
    modes.transparentUntil = undefined;
    modes.isInputTransparent = false;
    screen.isCursorVisible = true;
    screen.setHidden(false);
    screen.endLayout();
    screen.windows.current.pen = penOf(Attribute.foreground, colourOf(screen.windows.current.pen));
    if (screen.pane.column > 0) screen.newLine();
  }

  private prompt(): Echo {
    const { screen } = this.terminal;
    screen.pane.clearToEndOfRow(screen.windows.current.blank);
    screen.write(this.request.prompt);
    return new Echo(screen);
  }

  private leaveLine(): void {
    this.echo.show(this.draft.text, this.draft.text.length);
    this.terminal.screen.newLine();
  }

  private finish(result: LineResult): LineResult {
    this.leaveLine();
    this.terminal.flush();
    return result;
  }
}

function sharedStart(first: string, second: string): string {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return first.slice(0, length);
}

function inColumns(candidates: readonly string[], width: number): string {
  const listed = candidates.slice(0, MAX_LISTED_CANDIDATES);
  const columnWidth = Math.max(...listed.map((word) => word.length)) + 2;
  const perRow = Math.max(1, Math.floor(width / columnWidth));
  let text = "";
  for (let start = 0; start < listed.length; start += perRow) {
    const row = listed.slice(start, start + perRow).map((word) => word.padEnd(columnWidth));
    text += `${row.join("").trimEnd()}\n`;
  }
  return candidates.length > listed.length ? `${text}and ${candidates.length - listed.length} more\n` : text;
}
