import { Layout, Linker, Outline } from "../../compiler/index.ts";
import type { Chunk, CompiledLine, CompiledProgram, Environment } from "../../compiler/index.ts";

/** V8 is slow to optimise larger functions, and gives up altogether at about 800 statements. */
const STEPS_IN_A_CHUNK = 50;

export interface ProgramOrigin {
  /** What PGN gives. */
  readonly name: string;
  /** The file as messages name it. */
  readonly displayPath: string;
  readonly path?: string;
}

/** A program ready to run. Its JavaScript is made a chunk at a time, as each is first reached. */
export class Program {
  readonly name: string;
  readonly displayPath: string;
  readonly numbered: boolean;
  readonly outline: Outline;
  private readonly linker: Linker;
  private readonly chunks: (Chunk | undefined)[] = [];

  constructor(
    readonly origin: ProgramOrigin,
    readonly compiled: CompiledProgram,
    environment: Environment,
    readonly layout = new Layout(),
  ) {
    this.name = origin.name;
    this.displayPath = origin.displayPath;
    this.numbered = compiled.numbered;
    this.outline = new Outline(compiled.lines, layout);
    this.linker = new Linker(this.outline, environment);
  }

  chunkAt(pc: number): Chunk {
    const index = (pc / STEPS_IN_A_CHUNK) | 0;
    return this.chunks[index] ?? this.link(index);
  }

  lineAt(pc: number): CompiledLine {
    return this.outline.steps[pc]!.line;
  }

  private link(index: number): Chunk {
    const from = index * STEPS_IN_A_CHUNK;
    return (this.chunks[index] = this.linker.chunk(from, Math.min(from + STEPS_IN_A_CHUNK, this.outline.steps.length)));
  }
}
