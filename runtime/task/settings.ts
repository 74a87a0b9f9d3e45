import type { Disk } from "../../filesys/index.ts";
import { DOLLARS, type CurrencyStyle } from "../numbers/masks.ts";

/** What the site's configuration decides about a task. */
export interface Settings {
  readonly taskId: string;
  readonly disks: readonly Disk[];
  /** The on/off PRMs that are on, by their names in the manual. */
  readonly flags: Set<string>;
  readonly separator: string;
  readonly dateOrder: "M" | "D" | "Y";
  readonly dateSeparator: string;
  /** PRM CMASK. */
  readonly currency: CurrencyStyle;
}

/** With no configuration, `directory` is disk D0. */
export function defaultSettings(directory: string): Settings {
  return {
    taskId: "T0",
    disks: [{ number: 0, directory }],
    flags: new Set(),
    separator: "\x8a",
    dateOrder: "M",
    dateSeparator: "/",
    currency: DOLLARS,
  };
}
