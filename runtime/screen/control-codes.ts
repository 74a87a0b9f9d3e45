import { functionKeyNumber, type KeyName } from "../../terminal/index.ts";

/** The keys whose CTL is -1, -2 and so on. End takes the last, which the manual leaves to the user. */
const EDITING_KEYS: readonly KeyName[] = [
  "right",
  "left",
  "down",
  "up",
  "backspace",
  "delete",
  "insert",
  "insert-line",
  "delete-line",
  "erase-line",
  "erase-page",
  "tab",
  "back-tab",
  "home",
  "print",
  "page-down",
  "page-up",
  "screen-down",
  "screen-up",
  "boundary-down",
  "boundary-up",
  "end",
];

/** The values of CTL that no key stands for. */
export const ControlCode = { sizeReached: 5, timedOut: -99, debugged: -99_999 } as const;

export function controlCodeOf(key: KeyName): number {
  return functionKeyNumber(key) ?? (EDITING_KEYS.includes(key) ? -1 - EDITING_KEYS.indexOf(key) : 0);
}
