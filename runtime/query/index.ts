// The one way into the query engine.
export { plainLine } from "./answers/answer.ts";
export { ask } from "./ask.ts";
export { conversionsOf } from "./conversions/program-conversions.ts";
export { formList } from "./lists/list-commands.ts";
export { activeListLines, runSentence } from "./run-sentence.ts";
