// What each of the standard mnemonics does. They act on the model, so they work alike on every terminal.
import { Attribute, attributesOf, COLOUR_NAMES, colourOf, penOf } from "../screen/cell.ts";
import type { Pane } from "../screen/pane.ts";
import type { Terminal } from "../terminal.ts";
import { Modes } from "./modes.ts";

type Action = (terminal: Terminal) => void;

const { foreground, reverse, underline, blink, graphic } = Attribute;
const CURSOR_REPLY_BASE = 32;

const edit =
  (change: (pane: Pane, blank: number) => void): Action =>
  ({ screen }) =>
    change(screen.pane, screen.windows.current.blank);

const attributes =
  (set: number, clear: number): Action =>
  ({ screen: { windows } }) => {
    const { pen } = windows.current;
    windows.current.pen = penOf((attributesOf(pen) & ~clear) | set, colourOf(pen));
  };

const mode =
  <Name extends keyof Modes>(name: Name, value: Modes[Name]): Action =>
  ({ modes }) =>
    (modes[name] = value);

const reply =
  (read: (pane: Pane) => string): Action =>
  ({ modes, screen }) =>
    (modes.reply = read(screen.pane));

const windows =
  (change: (stack: Terminal["screen"]["windows"]) => void): Action =>
  ({ screen }) => {
    screen.windows.checkOn();
    change(screen.windows);
  };

const both =
  (...actions: Action[]): Action =>
  (terminal) =>
    actions.forEach((action) => action(terminal));

/** Sends the table's sequence, if it has one. These ask for things that most terminals lack. */
const fromTable =
  (name: string): Action =>
  (terminal) =>
    terminal.passThrough(terminal.table.mnemonics.get(name) ?? "");

const clearScreen: Action = ({ screen }) => screen.clear();
const deleteRow = edit((pane, blank) => pane.shiftRows(-1, blank));

const ACTIONS: Readonly<Record<string, Action>> = {
  // The cursor
  BS: ({ screen }) => screen.write("\b"),
  CH: ({ screen }) => screen.moveTo(0, 0),
  CR: ({ screen }) => screen.write("\r"),
  LF: ({ screen }) => screen.newLine(),
  VT: edit((pane) => pane.moveTo(pane.column, pane.row - 1)),
  CN: ({ screen }) => (screen.isCursorVisible = true),
  CO: ({ screen }) => (screen.isCursorVisible = false),

  // Clearing and editing
  CS: clearScreen,
  FF: clearScreen,
  CE: edit((pane, blank) => pane.clearToEnd(blank)),
  CF: edit((pane, blank) => pane.clearForeground(blank)),
  CL: edit((pane, blank) => pane.clearToEndOfRow(blank)),
  DC: edit((pane, blank) => pane.shiftRestOfRow(-1, blank)),
  IC: edit((pane, blank) => pane.shiftRestOfRow(1, blank)),
  LD: deleteRow,
  // The manual's entry for 'CL' calls it this.
  DL: deleteRow,
  LI: edit((pane, blank) => pane.shiftRows(1, blank)),

  // Attributes
  SB: attributes(0, foreground),
  SF: attributes(foreground, 0),
  BB: attributes(blink, 0),
  BD: attributes(blink | underline, 0),
  BV: attributes(blink | reverse, 0),
  EB: attributes(0, blink | underline | reverse),
  BU: attributes(underline, 0),
  EU: attributes(0, underline),
  BF: attributes(reverse | foreground, 0),
  BR: (terminal) => attributes(reverse, terminal.modes.reverseSetsIntensity ? foreground : 0)(terminal),
  ER: (terminal) => attributes(terminal.modes.reverseSetsIntensity ? foreground : 0, reverse)(terminal),
  EF: mode("reverseSetsIntensity", true),
  EX: mode("reverseSetsIntensity", false),
  BG: attributes(graphic, 0),
  EG: attributes(0, graphic),
  BACKGR: mode("nextColour", "background"),
  CLI: mode("nextColour", "dim"),

  // The keyboard
  BE: mode("echoes", true),
  EE: mode("echoes", false),
  BI: mode("isInputTransparent", true),
  EI: mode("isInputTransparent", false),
  BT: mode("keepsTypeAhead", true),
  ET: mode("keepsTypeAhead", false),
  UC: mode("capitalisesCommands", true),
  LC: mode("capitalisesCommands", false),
  CI: (terminal) => terminal.discardTypeAhead(),

  // Reading the screen
  CU: reply((pane) => String.fromCharCode(pane.row + CURSOR_REPLY_BASE, pane.cursorColumn + CURSOR_REPLY_BASE)),
  RL: reply((pane) => pane.text(pane.row * pane.area.width, (pane.row + 1) * pane.area.width)),
  RP: reply((pane) => pane.text(pane.cursorIndex, pane.cellCount)),
  TR: reply((pane) => pane.text(0, pane.cellCount)),

  // Windows
  POP: windows((stack) => stack.delete(stack.current)),
  PUSH: windows((stack) => stack.push()),
  SWAP: windows((stack) => stack.swap()),
  WC: both(
    windows((stack) => stack.deleteAll()),
    clearScreen,
  ),
  WO: ({ screen }) => (screen.windows.isOff = true),
  WN: ({ screen }) => (screen.windows.isOff = false),
  MO: ({ screen }) => screen.stopMapping(),
  MN: ({ screen }) => screen.startMapping(),
  RS: ({ screen }) => {
    screen.startMapping();
    screen.refresh();
  },
  DO: ({ screen }) => screen.setHidden(true),
  DN: ({ screen }) => screen.setHidden(false),

  // Transparency. While it is on, the mnemonic that ends it is the only one that acts.
  BO: both(fromTable("BO"), mode("transparentUntil", "EO")),
  EO: both(fromTable("EO"), mode("transparentUntil", undefined)),
  PS: both(fromTable("PS"), mode("transparentUntil", "PE")),
  PE: both(fromTable("PE"), mode("transparentUntil", undefined)),
  ES: both((terminal) => terminal.passThrough("\x1b"), mode("passesNextText", true)),

  // The rest
  RB: ({ screen }) => screen.write("\x07"),
  BM: mode("refusesUnknownMnemonics", true),
  EM: mode("refusesUnknownMnemonics", false),
  DM: both(attributes(foreground, reverse | underline | blink | graphic), (terminal) => {
    terminal.modes = new Modes();
    terminal.screen.isCursorVisible = false;
  }),
  PB: (terminal) => terminal.flush(),
  EP: fromTable("EP"),
  MB: fromTable("MB"),
  ME: fromTable("ME"),
  SL: fromTable("SL"),
  EL: fromTable("EL"),
};

export function actionOf(name: string): Action | undefined {
  if (Object.hasOwn(ACTIONS, name)) return ACTIONS[name];
  const graphicNumber = graphicNumberOf(name);
  if (graphicNumber !== undefined) return ({ screen }) => screen.writeGraphic(graphicNumber);
  const colour = COLOUR_NAMES.indexOf(name);
  return colour < 0 ? undefined : (terminal) => setColour(terminal, colour);
}

export function graphicNumberOf(name: string): number | undefined {
  return /^G[0-9A-F]$/.test(name) ? parseInt(name[1]!, 16) : undefined;
}

function setColour({ screen, modes }: Terminal, colour: number): void {
  const window = screen.windows.current;
  const current = colourOf(window.pen);
  const changed = modes.nextColour === "background" ? (colour << 4) | (current & 0x0f) : (current & 0xf0) | colour;
  if (modes.nextColour === "dim") window.dimColour = changed;
  else window.pen = penOf(attributesOf(window.pen), changed);
  modes.nextColour = "foreground";
}
