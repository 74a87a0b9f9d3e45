// The least that Node can do to echo a key.
process.stdin.setRawMode(true).on("data", (bytes) => process.stdout.write(bytes));
process.stdout.write("ready");
