// Source text to syntax trees, trees back to text, and trees to JavaScript.
export type { CompiledLine, CompiledProgram } from "./codegen/compiled-line.ts";
export type { Branches } from "./codegen/invocations.ts";
export type { Support } from "./codegen/support.ts";
export { compileFile, compileLine, compileSource, type CompileOptions } from "./compile.ts";
export { SourceError, SyntaxFault, type Fault } from "./fault.ts";
export { Layout, type Variable } from "./link/layout.ts";
export { Linker, type Chunk, type Environment } from "./link/linker.ts";
export { Outline } from "./link/outline.ts";
export { listLineName } from "./listing/list-expression.ts";
export { listLine } from "./listing/list-line.ts";
export type { ValueType } from "./signatures/notation.ts";
export { Vocabulary, type KeywordDescription } from "./signatures/vocabulary.ts";
export { MAX_LINE_NUMBER, splitLineNumber } from "./source/numbered.ts";
export type { SourceLine } from "./source/source.ts";
export { parseLine } from "./syntax/parse.ts";
export type { LineName, LoopBranch, Relation } from "./syntax/tree.ts";
