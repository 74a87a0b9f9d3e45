import type { ItemReader, ItemWriter } from "../channels/items.ts";
import { unavailable } from "../errors/checks.ts";
import type { Frame } from "../task/frame.ts";

/** One mention of `#FORMAT` or `#FORMAT.ELEMENT` in a program's code. */
export class FormatSite {
  constructor(readonly name: string) {}

  get(_frame: Frame, _occurrence?: number): number | string {
    return this.refuse();
  }

  set(_frame: Frame, _value: number | string, _occurrence?: number): void {
    this.refuse();
  }

  readFrom(_frame: Frame, _reader: ItemReader, _occurrence?: number): void {
    this.refuse();
  }

  writeTo(_frame: Frame, _writer: ItemWriter, _occurrence?: number): void {
    this.refuse();
  }

  private refuse(): never {
    return unavailable(this.name, "this version has no formats");
  }
}
