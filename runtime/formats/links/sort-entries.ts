// The keys in a link's sort file, as the manual lays them out: the sort's number in one byte, the sort's elements, and
// the record's primary key. Text is in small letters unless the sort keeps case. A descending element has its bits
// inverted, and a descending number is first made positive by adding a power of ten.
import { scaledDigits } from "../../numbers/digits.ts";
import { mapBytes } from "../../strings/bytes.ts";
import { FormatData } from "../format-data.ts";
import type { Link, LinkKey } from "./link.ts";

export class SortEntries {
  private readonly data: FormatData;

  constructor(private readonly link: Link) {
    this.data = new FormatData(`#${link.format.name}`, link.format);
  }

  get longest(): number {
    return Math.max(...this.of(this.link.format.blank).map((entry) => entry.length));
  }

  /** One for each sort, from sort 1. */
  of(record: string): string[] {
    const { link, data } = this;
    data.load(record.slice(0, link.format.size));
    const primaryKey = link.primaryKeyOf(record);
    return link.keys
      .slice(1)
      .map(
        ({ parts }, index) =>
          String.fromCharCode(index + 1) + parts.map((part) => this.part(part)).join("") + primaryKey,
      );
  }

  private part({ element, descending, keepsCase }: LinkKey["parts"][number]): string {
    const { numbers, position, storage } = element;
    let bytes = this.data.bytes.slice(position.offset, position.offset + storage.size);
    if (numbers === undefined && !keepsCase) bytes = bytes.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
    if (!descending) return bytes;
    if (numbers !== undefined) {
      const { places, numericType } = storage;
      const value = this.data.number(position.firstCell);
      // Binary types hold some numbers of one more digit than their longest run of nines.
      const digits = scaledDigits(Math.max(numbers.most, -numbers.least), places).length + (numericType! > 2 ? 1 : 0);
      const shifted = 10n ** BigInt(digits) + BigInt(Math.sign(value)) * BigInt(scaledDigits(value, places));
      const text = String(shifted).padStart(digits + 1, "0");
      bytes = places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
    }
    return mapBytes(bytes, (byte) => 0xff - byte);
  }
}
