// PACK ARRAY and UNPACK ARRAY. The packed form is:
//
//   1 byte      the high four bits 1 if the elements are compressed; the low four the number of dimensions
//   8 bytes     for each dimension, its lowest and highest subscript, four bytes each, signed, the high byte first
//   2 + n bytes for each element, the last subscript varying fastest, its length and then its bytes
import type { Variable } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Frame } from "../task/frame.ts";
import type { Task } from "../task/task.ts";
import { BasicArray, countElements, MAX_ELEMENTS } from "../variables/basic-array.ts";
import { fromBytes, toBuffer, toWord, wordAt } from "./bytes.ts";
import { compress, expand } from "./compression.ts";

const MAX_PACKED_BYTES = 32_600;
const MAX_DIMENSIONS = 3;
const BOUNDS_BYTES = 8;

function pack({ bounds, values }: BasicArray, compression: number): string {
  const head = Buffer.alloc(1 + BOUNDS_BYTES * bounds.length);
  let offset = head.writeUInt8((compression << 4) | bounds.length);
  for (const { low, high } of bounds) offset = head.writeInt32BE(high, head.writeInt32BE(low, offset));
  let packed = fromBytes(head);
  for (const value of values as string[]) {
    const bytes = compression === 1 ? compress(value) : value;
    packed += toWord(bytes.length) + bytes;
    if (packed.length > MAX_PACKED_BYTES) {
      throw new BasicError(Err.buffer, `a packed array may have at most ${MAX_PACKED_BYTES} bytes`);
    }
  }
  return packed;
}

function malformed(fault: string): BasicError {
  return new BasicError(Err.stringSize, `the string is not a packed array: ${fault}`);
}

/** Elements that the string stops short of are left empty. */
function unpack(packed: string): BasicArray {
  const bytes = toBuffer(packed);
  const compression = (bytes[0] ?? 0) >> 4;
  const dimensions = (bytes[0] ?? 0) & 0x0f;
  let offset = 1 + BOUNDS_BYTES * dimensions;
  if (compression > 1 || dimensions < 1 || dimensions > MAX_DIMENSIONS) throw malformed("its first byte is wrong");
  if (offset > bytes.length) throw malformed("it ends inside the dimensions");
  const bounds = Array.from({ length: dimensions }, (_, index) => ({
    low: bytes.readInt32BE(1 + BOUNDS_BYTES * index),
    high: bytes.readInt32BE(5 + BOUNDS_BYTES * index),
  }));
  if (bounds.some(({ low, high }) => low > high)) throw malformed("a dimension ends before it starts");
  if (countElements(bounds) > MAX_ELEMENTS) throw malformed(`it has more than ${MAX_ELEMENTS} elements`);
  const array = new BasicArray(bounds, "");
  for (let index = 0; offset < packed.length; index++) {
    if (index === array.values.length) throw malformed("it has more elements than its dimensions allow");
    const start = offset + 2;
    offset = start + wordAt(packed, offset);
    const stored = packed.slice(start, offset);
    const value = compression === 1 ? expand(stored) : stored;
    if (offset > packed.length || value === undefined) throw malformed(`element ${index + 1} is cut short`);
    array.values[index] = value;
  }
  return array;
}

export const packedArrayKeywords: readonly Keyword[] = [
  {
    syntax: "PACK ARRAY <array$>, <target$> [, compression%]",
    summary: "Stores a string array and its dimensions in one string, compressed if the last operand is 1.",
    run(task: Task, variable: Variable, target: { set(frame: Frame, value: string): void }, compression = 0) {
      integerInRange(compression, 0, 1, "the compression of PACK ARRAY");
      target.set(task.frame, pack(task.frame.variables.array(variable), compression));
    },
  },
  {
    syntax: "UNPACK ARRAY packed$, <array$>",
    summary: "Gives an existing string array the dimensions and elements that PACK ARRAY stored.",
    run(task: Task, packed: string, variable: Variable) {
      const { variables } = task.frame;
      // Looking the array up raises error 42 if there is none.
      variables.array(variable);
      variables.setArray(variable, unpack(packed));
    },
  },
];
