// On a terminal the task runs in a worker thread, and shares the keyboard with its host commands.
import { expect, test } from "vitest";
import { iplFile } from "../../support/ipl-file.ts";
import { Keys, Session } from "../../support/session.ts";

test("a host command reads the keyboard, Ctrl-C ends it alone, and the task has the keyboard back", async () => {
  const START = `SYSTEM "echo Name?; exec sed 's/^/Hello /'"
    PRINT "Signal", TCB(9)
    INPUT "Next? ", A$
    PRINT "Got ", A$
    RELEASE`;
  const session = new Session([], { files: { IPLINPUT: iplFile({ ipl: "T0,START" }), START } });
  await session.sees("Name?");
  session.type("Ada", Keys.enter);
  await session.sees("Hello Ada");
  session.type("\x03");
  await session.sees("Signal 2");
  await session.sees("Next?");
  session.type("more", Keys.enter);
  await session.sees("Got more");
  expect((await session.exit).exitCode).toBe(0);
});

test("an XCALL module in TypeScript loads", async () => {
  const files = {
    IPLINPUT: iplFile({ prm: ["XCALL=site.ts"] }),
    "site.ts": 'export default (register: any) => register("ANSWER", {}, (): number => 42);',
    P: 'XCALL "ANSWER"; PRINT "Status", TCB(3)',
  };
  const session = new Session(["run", "P"], { files });
  await session.sees("Status 42");
  expect((await session.exit).exitCode).toBe(0);
});

test("a faulty IPL file is shown, with status 2", async () => {
  const session = new Session([], { files: { IPLINPUT: iplFile({ prm: ["UPER"] }) } });
  await session.sees('IPLINPUT:3: unknown PRM "UPER"; did you mean UPPER?');
  expect((await session.exit).exitCode).toBe(2);
});
