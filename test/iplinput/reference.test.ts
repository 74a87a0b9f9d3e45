// docs/parameters.md is written from the table of PRMs. After a change to the table, run this test with --update.
import { format } from "prettier";
import { expect, test } from "vitest";
import { PARAMETERS } from "../../iplinput/index.ts";

function rows(column) {
  return Object.entries(PARAMETERS)
    .filter(([, parameter]) => column in parameter)
    .map(([name, parameter]) => {
      const note = parameter.addition ? " (furlong's own)" : "";
      return `| \`${name}${parameter.value ? "=" : ""}\`${note} | ${parameter[column]} |`;
    })
    .join("\n");
}

test("the list of parameters is current", async () => {
  const page = `# Parameters

Each is set by a PRM line of [IPLINPUT or IPLPRM](configuration.md). One that is shown with \`=\` takes a value.

| PRM | Effect |
|-|-|
${rows("effect")}

## Accepted, with no effect

| PRM | Why |
|-|-|
${rows("noEffect")}
`;
  await expect(await format(page, { parser: "markdown" })).toMatchFileSnapshot("../../docs/parameters.md");
});
