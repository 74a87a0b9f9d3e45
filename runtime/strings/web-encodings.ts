// The encodings that TFF offers: URL escapes, Base64 and HTML entities.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { fromHex, quoted, toBuffer, toHex } from "./bytes.ts";

export function encodeUrl(text: string): string {
  return text.replace(/[^\w!()*.\\~-]/g, (byte) => `%${toHex(byte)}`);
}

export function decodeUrl(text: string): string {
  return text.replace(/%([\dA-F]{2})/gi, (_escape, digits: string) => fromHex(digits));
}

export function encodeBase64(bytes: string): string {
  return toBuffer(bytes).toString("base64");
}

export function decodeBase64(text: string): string {
  // Node's decoder skips what it does not know, which would hide damage.
  if (text.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(text)) {
    throw new BasicError(Err.parameter, `${quoted(text)} is not Base64`);
  }
  return Buffer.from(text, "base64").toString("latin1");
}

/** The names of the bytes from $C0$ up. Thoroughbred leaves out the Icelandic letters and the two signs, shown as "-". */
const LETTER_NAMES =
  "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml " +
  "- Ntilde Ograve Oacute Ocirc Otilde Ouml - Oslash Ugrave Uacute Ucirc Uuml Yacute - szlig " +
  "agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml " +
  "- ntilde ograve oacute ocirc otilde ouml - oslash ugrave uacute ucirc uuml yacute - yuml";

/** Pairs of a character and its entity's name. */
function entities(): [string, string][] {
  const letters = LETTER_NAMES.split(" ").map((name, index): [string, string] => [
    String.fromCharCode(0xc0 + index),
    name,
  ]);
  return [['"', "quot"], ["&", "amp"], ["<", "lt"], [">", "gt"], ...letters.filter(([, name]) => name !== "-")];
}

let nameOf: Map<string, string> | undefined;
let characterOf: Map<string, string> | undefined;

export function encodeEntities(text: string): string {
  const names = (nameOf ??= new Map(entities()));
  return text.replace(/["&<>\xc0-\xff]/g, (character) =>
    names.has(character) ? `&${names.get(character)};` : character,
  );
}

export function decodeEntities(text: string): string {
  const names = (nameOf ??= new Map(entities()));
  const characters = (characterOf ??= new Map(Array.from(names, ([character, name]) => [name, character])));
  return text.replace(/&(?:#(\d+)|(\w+));/g, (entity, code: string | undefined, name: string) => {
    const character =
      code === undefined ? characters.get(name) : Number(code) <= 0xff ? String.fromCharCode(Number(code)) : undefined;
    return character !== undefined && names.has(character) ? character : entity;
  });
}
