import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { onHost } from "./printer-error.ts";

/** Nobody sees half the new file, and a failure leaves the old one. */
export function replaceFile(
  path: string,
  contents: string | Buffer,
  durability: "durably" | "lazily",
  share?: (path: string) => void,
): void {
  const temporary = `${path}.${process.pid}`;
  onHost(path, () => {
    try {
      writeFileSync(temporary, contents, { flush: durability === "durably" });
      share?.(temporary);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
    if (durability === "lazily") return;
    const folder = openSync(dirname(path), "r");
    try {
      fsyncSync(folder);
    } finally {
      closeSync(folder);
    }
  });
}
