// The kit: programs in kit/, which the build copies to dist/kit.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/** SAVE needs a size. A compiled program is smaller than its listing, but for its table of names. */
const SIZE_MARGIN_BYTES = 1024;

export const kitFolder = (): string => fileURLToPath(new URL("kit", import.meta.url));

/** Thoroughbred cannot LOAD text, so the kit travels as the console commands that type each program in and save it. */
export function installationScript(disk: number): string {
  const programs = readdirSync(kitFolder()).map((file) => {
    const listing = readFileSync(join(kitFolder(), file), "latin1");
    const size = listing.length + SIZE_MARGIN_BYTES;
    return `DELETE 1,65534\n${listing}SAVE "${basename(file, ".bas")}",${size},${disk},0\n`;
  });
  return `LONGVAR\n${programs.join("")}RELEASE\n`;
}
