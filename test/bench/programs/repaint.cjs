// Sends the same pictures as repaint.bas, with no screen model.
const { writeSync } = require("node:fs");

process.stdin.setRawMode(true).on("data", () => {
  for (let picture = 1; picture <= 1000; picture++) {
    const text = String.fromCharCode(65 + (picture % 26)).repeat(80);
    writeSync(1, Array.from({ length: 24 }, (_, row) => `\x1b[${row + 1};1H${text}`).join(""));
  }
  writeSync(1, "\x1b[Hdone");
});
writeSync(1, "ready");
