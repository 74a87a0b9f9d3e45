import type { Key, KeyName } from "../keys/key.ts";
import type { Terminal } from "../terminal.ts";

/** Text that is being typed, with its caret. Every editor shares these keys. */
export class Draft {
  caret: number;
  overwrites = false;

  constructor(
    private readonly terminal: Terminal,
    public text: string,
    private readonly maxLength: number,
  ) {
    this.caret = text.length;
  }

  /** Waits for a key, and takes down the notice about the last one. */
  nextKey(timeoutMs?: number): Key | undefined {
    const key = this.terminal.readKey(timeoutMs);
    this.terminal.screen.showNotice(undefined);
    return key;
  }

  replace(start: number, end: number, text: string): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.caret = start + text.length;
  }

  /** Says whether the key is one that types or edits. */
  apply(key: Key): boolean {
    if (key.name === "text") this.type(key.character!);
    else if (key.name === "foreign") this.typeForeign(key.character!);
    else if (EDITS[key.name]) EDITS[key.name]!(this);
    else return false;
    return true;
  }

  type(character: string): void {
    const replacesOne = this.overwrites && this.caret < this.text.length;
    if (!replacesOne && this.text.length >= this.maxLength) return this.terminal.screen.write("\x07");
    this.replace(this.caret, this.caret + Number(replacesOne), character);
  }

  get previousWordStart(): number {
    return this.text.slice(0, this.caret).search(/[^ ]* *$/);
  }

  get nextWordStart(): number {
    return this.caret + /^[^ ]* */.exec(this.text.slice(this.caret))![0].length;
  }

  private typeForeign(character: string): void {
    const { screen, settings } = this.terminal;
    // Some systems send an accent after its letter.
    const joined = (settings.codec.toUnicode(this.text[this.caret - 1] ?? "") + character).normalize();
    const byte = this.caret > 0 && joined.length === 1 ? settings.codec.byteOf(joined) : undefined;
    if (byte !== undefined) return this.replace(this.caret - 1, this.caret, byte);

    const codePoint = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    screen.showNotice(`The character U+${codePoint} cannot be stored, and was left out.`);
    screen.write("\x07");
  }
}

const EDITS: Partial<Record<KeyName, (draft: Draft) => void>> = {
  left: (draft) => (draft.caret = Math.max(0, draft.caret - 1)),
  right: (draft) => (draft.caret = Math.min(draft.text.length, draft.caret + 1)),
  home: (draft) => (draft.caret = 0),
  end: (draft) => (draft.caret = draft.text.length),
  backspace: (draft) => draft.replace(Math.max(0, draft.caret - 1), draft.caret, ""),
  delete: (draft) => draft.replace(draft.caret, draft.caret + 1, ""),
  insert: (draft) => (draft.overwrites = !draft.overwrites),
  "erase-line": (draft) => draft.replace(draft.caret, draft.text.length, ""),
};

export function capitalise(terminal: Terminal, bytes: string): string {
  const { codec } = terminal.settings;
  return bytes.replace(/[a-z\x80-\xff]/g, (byte) => {
    const capital = codec.toUnicode(byte).toUpperCase();
    return (capital.length === 1 && codec.byteOf(capital)) || byte;
  });
}
