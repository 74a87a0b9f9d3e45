// A folder, read as the names of its stored and ordinary files at the time it was opened.
import { join } from "node:path";
import type { Opening } from "../open/open-file.ts";
import { PositionalFile } from "../open/positional-file.ts";

export class DirectoryFile extends PositionalFile {
  readonly type = "directory";
  readonly hostPath: string;
  readonly recordSize = 0;
  private readonly names: readonly string[];

  constructor(opening: Opening, names: readonly string[]) {
    super(opening);
    this.hostPath = join(opening.place.directory, opening.place.name);
    this.names = names;
  }

  override get isReadOnly(): boolean {
    return true;
  }

  write(): void {
    throw this.error("access", "is a folder, and cannot be written");
  }

  override recordCount(): number {
    return this.names.length;
  }

  protected end(): number {
    return this.names.length;
  }

  /** Unlike other records, a name is Unicode text. */
  protected fetch(index: number): string {
    return this.names[index] ?? "";
  }
}
