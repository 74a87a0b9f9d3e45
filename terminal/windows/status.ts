// The binary reports on windows. Every number is two bytes, the high one first.
import { attributesOf, colourOf } from "../screen/cell.ts";
import type { Terminal } from "../terminal.ts";
import { twoBytes } from "./maps.ts";
import { MAX_NAME_LENGTH } from "./options.ts";
import type { Window } from "./window.ts";

const DEVICE_NAME_BYTES = 64;

export function nameList(windows: readonly Window[]): string {
  return twoBytes(windows.length) + windows.map(({ name }) => name.padEnd(MAX_NAME_LENGTH)).join("");
}

export function pointBytes({ column, row }: { column: number; row: number }): string {
  return twoBytes(column) + twoBytes(row);
}

/** Elements 1 to 25 of WINDOW GETINFO. */
export function windowStatus({ screen, table }: Terminal, window: Window, deviceName: string): string[] {
  const { layers, saved, main } = screen.windows;
  const { pane, body, frame, options } = window;
  const all = [...layers, ...saved];
  const memoryBytes = all.reduce((sum, { grid }) => sum + grid.cells.byteLength, 0);
  const { sequences, lists } = table;
  const isSelectable = options.SELECTATR !== undefined;
  return [
    window.name.padEnd(MAX_NAME_LENGTH),
    pointBytes({ column: pane.cursorColumn, row: pane.row }),
    pointBytes(screen.cursorOf(window)),
    pointBytes(window),
    twoBytes(window.grid.width),
    twoBytes(window.grid.height),
    pointBytes({ column: pane.area.column - body.area.column, row: pane.area.row - body.area.row }),
    twoBytes(pane.area.width),
    twoBytes(pane.area.height),
    twoBytes(screen.size.columns),
    twoBytes(screen.size.rows),
    String.fromCharCode(attributesOf(window.pen)),
    String.fromCharCode(attributesOf(frame?.pen ?? 0)),
    String.fromCharCode(options.SELECTATR ?? 0),
    String.fromCharCode(colourOf(window.pen), colourOf(frame?.pen ?? 0), colourOf(window.initialPen), 0),
    bits(0, window.isInPanel, isSelectable, window === main, window.isInRegion, frame, pane.wraps, pane.scrolls) + "\0",
    twoBytes(window.panels.size),
    twoBytes(all.length),
    twoBytes(layers.length),
    twoBytes(saved.length),
    bits(0, 0, 0, lists.foregrounds, 0, 0, 0, !table.defersWrap) + "\0\0\0",
    // The model carries out every mnemonic, so only these three depend on the table.
    bits(1, 1, 1, 1, sequences["hide-cursor"], 1, lists.attributes, lists.graphics) +
      bits(0, lists.graphics, 1, 1, 1, 1, 1, 1) +
      "\0\0",
    twoBytes(memoryBytes >> 16) + twoBytes(memoryBytes),
    table.name.padEnd(MAX_NAME_LENGTH).slice(0, MAX_NAME_LENGTH),
    deviceName.padEnd(DEVICE_NAME_BYTES, "\0").slice(0, DEVICE_NAME_BYTES),
  ];
}

/** One byte, from bit 0 up. */
function bits(...flags: unknown[]): string {
  return String.fromCharCode(flags.reduce<number>((byte, flag, bit) => (flag ? byte | (1 << bit) : byte), 0));
}
