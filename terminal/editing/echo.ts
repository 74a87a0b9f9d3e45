import type { Screen } from "../screen/screen.ts";

/** Shows a draft from the cursor on, wrapping and scrolling like any other output. */
export class Echo {
  private shown = "";
  private caret = 0;

  constructor(private readonly screen: Screen) {}

  show(draft: string, caret: number): void {
    const { screen, shown } = this;
    const text = draft.replace(/[\0-\x1f\x7f]/g, " ");
    let same = 0;
    while (same < text.length && text[same] === shown[same]) same++;

    const { pane } = screen;
    const changed = text.slice(same).padEnd(shown.length - same);
    if (changed !== "") {
      const { wraps } = pane;
      pane.step(same - this.caret);
      // What is typed must be seen, even in a window that cuts printed lines short.
      pane.wraps = true;
      screen.write(changed);
      pane.wraps = wraps;
      this.caret = same + changed.length;
    }
    pane.step(caret - this.caret);
    this.shown = text;
    this.caret = caret;
  }
}
