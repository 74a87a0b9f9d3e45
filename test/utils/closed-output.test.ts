import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { ENVIRONMENT, FURLONG } from "../support/command.ts";

test.each(["--help", "file import --help", "config"])(
  "furlong %s ends quietly when its reader has gone",
  async (words) => {
    const child = spawn(process.execPath, [FURLONG, ...words.split(" ")], { env: ENVIRONMENT });
    child.stdout.destroy();
    let message = "";
    child.stderr.on("data", (text) => (message += text));
    const [status] = await once(child, "close");
    expect({ message, status }).toEqual({ message: "", status: 0 });
  },
);
