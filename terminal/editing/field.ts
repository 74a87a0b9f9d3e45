// A field is edited in place on one row, and scrolls sideways if its text is longer than it is wide, as for FINPUT.
import type { Key } from "../keys/key.ts";
import { attributesOf, colourOf, GRAPHIC_BIT, isPrintable, penOf, SPACE } from "../screen/cell.ts";
import { TerminalError } from "../terminal-error.ts";
import type { Terminal } from "../terminal.ts";
import { capitalise, Draft } from "./draft.ts";
import type { Entry } from "./entry.ts";

export interface FormField {
  readonly column: number;
  readonly row: number;
  /** With no width, nothing is shown. */
  readonly width: number;
  readonly maxLength: number;
  readonly initial: string;
  readonly caret?: number;
  readonly attributes?: number | undefined;
  readonly colour?: number | undefined;
  readonly timeoutMs?: number | undefined;
  readonly endsWhenFull?: boolean;
  /** Whether a character typed first replaces the whole text. */
  readonly clearsOnFirstKey?: boolean;
  readonly capitalises?: "typed" | "all" | undefined;
  readonly endsOnTab?: boolean;
  /** Whether Up always ends the field, and Escape is the key that first restarts it. */
  readonly endsOnUp?: boolean;
}

export function readField(terminal: Terminal, request: FormField): Entry {
  return new Field(terminal, request).read();
}

class Field {
  private readonly initial: string;
  private readonly draft: Draft;
  private firstShown = 0;
  private isUntouched = true;

  constructor(
    private readonly terminal: Terminal,
    private readonly request: FormField,
  ) {
    const trimmed = request.initial.replace(/ +$/, "");
    this.initial = request.capitalises === "all" ? capitalise(terminal, trimmed) : trimmed;
    this.draft = new Draft(terminal, this.initial, request.maxLength);
    this.draft.overwrites = true;
    this.draft.caret = Math.min(request.caret ?? 0, this.initial.length);
  }

  read(): Entry {
    const { terminal, request, draft } = this;
    const { width, height } = terminal.screen.pane.area;
    if (request.column >= width || request.row >= height) {
      const place = `${request.column},${request.row}`;
      throw new TerminalError("doesNotFit", `a field at ${place} is outside a window of ${width} by ${height}`);
    }
    if (!terminal.modes.keepsTypeAhead) terminal.discardTypeAhead();

    let ending: Entry["ending"] | undefined;
    while (ending === undefined) {
      this.draw("_");
      const key = draft.nextKey(request.timeoutMs);
      ending = key ? this.take(key) : "timeout";
    }
    draft.caret = 0;
    this.draw(" ");
    const isUnchanged = draft.text === request.initial.replace(/ +$/, "");
    return { text: isUnchanged ? request.initial : draft.text, ending };
  }

  private take(key: Key): Entry["ending"] | undefined {
    const { draft, request } = this;
    if (key.name === "control") return undefined;
    const { isUntouched } = this;
    this.isUntouched = false;

    if (key.name === "text") {
      if (isUntouched && request.clearsOnFirstKey) draft.replace(0, draft.text.length, "");
      draft.type(request.capitalises ? capitalise(this.terminal, key.character!) : key.character!);
      return request.endsWhenFull && draft.caret >= request.maxLength ? "full" : undefined;
    }
    if (key.name === (request.endsOnUp ? "escape" : "up") && draft.caret > 0) {
      draft.replace(0, draft.text.length, this.initial);
      draft.caret = 0;
      this.isUntouched = true;
    } else if (!request.endsOnTab && (key.name === "tab" || key.name === "back-tab")) {
      draft.caret = key.name === "tab" ? draft.nextWordStart : draft.previousWordStart;
    } else if (!draft.apply(key)) {
      return key.name;
    }
    return undefined;
  }

  private draw(padding: string): void {
    const { screen, modes, settings } = this.terminal;
    const { column, row, attributes, colour } = this.request;
    const { text, caret } = this.draft;
    const { pane } = screen;
    const width = Math.min(this.request.width, pane.area.width - column);
    screen.moveTo(column, row);
    if (width === 0) return;

    // At the end of the text the caret stays on the last character, so that the field is used to its full width.
    const lastNeeded = caret < text.length ? caret : caret - 1;
    this.firstShown = Math.max(0, Math.min(this.firstShown, caret, text.length - width), lastNeeded - width + 1);
    const shown = (modes.echoes ? text.slice(this.firstShown, this.firstShown + width) : "").padEnd(width, padding);

    const current = screen.windows.current.pen;
    const pen = penOf(attributes ?? attributesOf(current), colour ?? colourOf(current)) & ~GRAPHIC_BIT;
    for (let index = 0; index < width; index++) {
      const byte = shown.charCodeAt(index);
      pane.put(settings.windows.graphics.mark(pen | (isPrintable(byte) ? byte : SPACE)));
    }
    pane.moveTo(column + (modes.echoes ? Math.min(caret - this.firstShown, width - 1) : 0), row);
  }
}
