export { encodeBorderPosition, encodeMnemonic, encodePosition, scanOutput } from "./mnemonics/encoding.ts";
export type { BorderSide, Piece } from "./mnemonics/encoding.ts";
