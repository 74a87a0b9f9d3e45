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
export { listSteps } from "./listing/list-steps.ts";
export { withLineNames, withRoundDimensions } from "./listing/rewrite.ts";
export type { ValueType } from "./signatures/notation.ts";
export { readableSyntax, readSyntax } from "./signatures/notation.ts";
export { Vocabulary, type KeywordDescription } from "./signatures/vocabulary.ts";
export { templateHolderOf } from "./codegen/templates.ts";
export { decodeSource } from "./source/decode.ts";
export { MAX_LINE_NUMBER, splitLineNumber } from "./source/numbered.ts";
export { placeInFile, type SourceLine } from "./source/source.ts";
export { hintAtHabit } from "./syntax/habits.ts";
export { parseLine } from "./syntax/parse.ts";
export type { Invocation, LineName, ParsedLine, Relation } from "./syntax/tree.ts";
export { CellState } from "./codegen/format-elements.ts";

// For editors.
export { parseOptionsFor, perLine } from "./analysis/trees.ts";
export { namesSetBy } from "./analysis/variables.ts";
export { LineWords, type Word } from "./editing/line-words.ts";
export { type Name, namesIn } from "./editing/names.ts";
export { Recompiler } from "./editing/recompiler.ts";

// For the tools that read programs without running them.
export { type Callee, callFault, enterFrom } from "./analysis/calls.ts";
export { type Concern, type Finding, offsetOf } from "./analysis/findings.ts";
export { looksLikeProgram } from "./analysis/likeness.ts";
export { type Stranger, strangerIn } from "./analysis/strangers.ts";
export type { TreeNode } from "./syntax/walk.ts";
export { keptTrees } from "./analysis/trees.ts";
export { referenceFindings } from "./analysis/references.ts";
export { constantText, directivesIn, hasTrap, type LineTree, plainOperandsOf, treesOf } from "./analysis/trees.ts";
export { unsetVariableFindings } from "./analysis/variables.ts";
export { loopLeftOpen } from "./analysis/loop-exits.ts";
export { relabelled } from "./listing/relabel.ts";
export { layOut } from "./listing/lay-out.ts";
