// Sorts the files of a folder, whatever their names, by what they hold.
import { statSync } from "node:fs";
import { decodeSource, looksLikeProgram, SourceError } from "../../compiler/index.ts";
import { isProtected } from "../programs/protection.ts";
import { headOf } from "../programs/recognition.ts";
import type { Task } from "../task/task.ts";

const DEFINITION = /\.(format|link|dict)$/;

/**
 * An "unusable" file is binary, empty or unreadable, and so may be a program that has come over badly. A "doubtful" one
 * has the shape of a listing, and too few lines that are BASIC.
 */
export type Holding = "program" | "unusable" | "doubtful" | "other";

export function holdingOf({ codec, programs }: Task, path: string): Holding {
  if (DEFINITION.test(path)) return "other";
  try {
    // Reading a pipe would wait for ever.
    if (!statSync(path).isFile()) return "other";
    if (/\.bas$/i.test(path)) return "program";
    const head = headOf(path);
    if (isProtected(head)) return "program";
    const rows = decodeSource(head, codec);
    if (rows.every((row) => row.trim() === "")) return "unusable";
    if (looksLikeProgram(rows, programs.compileOptions())) return "program";
    return 2 * rows.filter((row) => /^\s*\d+ +[A-Z]{2}/.test(row)).length > rows.length ? "doubtful" : "other";
  } catch (error) {
    if (error instanceof SourceError || (error as NodeJS.ErrnoException).syscall !== undefined) return "unusable";
    throw error;
  }
}
