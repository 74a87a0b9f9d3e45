// The fixed layouts of FID, XFD and FST. Positions count from 1, as they do in the manual and in programs.
import { fromHex, toHex } from "../strings/bytes.ts";

/** Lays each piece at its position in `length` zero bytes. A piece at the very end may run past them. */
export function layOut(length: number, pieces: Readonly<Record<number, string>>): string {
  let bytes = "";
  for (const [position, piece] of Object.entries(pieces)) bytes = bytes.padEnd(Number(position) - 1, "\0") + piece;
  return bytes.padEnd(length, "\0");
}

/** High byte first, and in two's complement if negative. A value that is too large keeps its low bytes. */
export function binary(value: number | bigint, length: number): string {
  const digits = BigInt.asUintN(8 * length, BigInt(value)).toString(16);
  return fromHex(digits.padStart(2 * length, "0"));
}

export function bytesAt(bytes: string, position: number, length: number): string {
  return bytes.slice(position - 1, position - 1 + length);
}

export function numberAt(bytes: string, position: number, length: number): number {
  return parseInt(toHex(bytesAt(bytes, position, length)), 16);
}
