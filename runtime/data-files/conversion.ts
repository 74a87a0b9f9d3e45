// A record of one format to a record of another, element by element, keeping count of what does not carry over.
import { type CellText, InterchangeError, ValueFault } from "../../filesys/index.ts";
import { dayInMask } from "../formats/elements/date-text.ts";
import type { Element } from "../formats/elements/element.ts";
import type { Cell, Format } from "../formats/format.ts";
import { cellName, ElementCells, encoded } from "./element-cells.ts";
import { recordFrom } from "./format-shape.ts";

/** The values of one element that the new format cannot hold. */
export interface Loss {
  readonly name: string;
  count: number;
  /** Where the first of them is, and what is wrong. */
  readonly example: string;
}

export type Renamings = readonly (readonly [oldName: string, newName: string])[];

export class Conversion {
  readonly losses = new Map<string, Loss>();
  private readonly elements: ElementCells;
  /** For each new cell, the old one that fills it. */
  private readonly sources: readonly (Cell | undefined)[];
  private readonly dropped: readonly Cell[];
  /** The new elements whose bytes mean what the old ones did, and are copied as they are. */
  private readonly unchanged: ReadonlySet<Element>;

  constructor(
    readonly from: Format,
    readonly to: Format,
    renamings: Renamings,
    private readonly text: CellText,
  ) {
    const newNames = new Map(renamings.map(([oldName, newName]) => [oldName.toUpperCase(), newName.toUpperCase()]));
    for (const [oldName, newName] of newNames) {
      if (!from.find(oldName)) throw new InterchangeError(`--rename: the file has no element ${oldName}`);
      if (!to.find(newName)) throw new InterchangeError(`--rename: the format ${to.name} has no element ${newName}`);
    }
    const sourceOf = ({ name }: Element): Element | undefined =>
      from.elements.find((old) => newNames.get(old.name) === name) ??
      (newNames.has(name) ? undefined : from.find(name));
    this.elements = new ElementCells(text);
    this.sources = to.cells.map(({ element, occurrence }) => {
      const old = sourceOf(element);
      const offset = Math.max(occurrence - 1, 0);
      return old && offset < old.cellCount ? from.cells[old.position.firstCell + offset] : undefined;
    });
    this.dropped = from.cells.filter((cell) => !this.sources.includes(cell));
    this.unchanged = new Set(to.elements.filter((element) => isAlike(element, sourceOf(element))));
  }

  /** `place` names the record, should anything in it be lost. */
  convert(bytes: string, place: () => string): string {
    const lose = (cell: Cell, cause: string): void => {
      const name = cellName(cell);
      if (!this.losses.has(name)) this.losses.set(name, { name, count: 0, example: `${place()}: ${cause}` });
      this.losses.get(name)!.count++;
    };
    for (const cell of this.dropped) {
      const old = bytes.slice(cell.start, cell.end);
      if (old !== cell.element.blank && /[^\0 ]/.test(old)) lose(cell, "the format no longer has this element");
    }
    return recordFrom(this.to, ({ element }, index) => {
      const source = this.sources[index];
      if (source === undefined) return element.attributes.default ? this.elements.defaultBytes(element) : element.blank;
      const old = bytes.slice(source.start, source.end);
      if (this.unchanged.has(element)) return old;
      let value = "";
      try {
        value = this.elements.textOf(source.element, old);
        return value === "" ? element.blank : this.elements.bytesOf(element, value);
      } catch (error) {
        if (!(error instanceof ValueFault)) throw error;
        lose(source, error.message);
        return this.nearest(element, value);
      }
    });
  }

  /** Text is cut, a number is rounded, and a time leaves its date. What still does not fit is blank. */
  private nearest(element: Element, value: string): string {
    const { kind, storage } = element;
    const day =
      kind === "date" ? element.valueOfDay(dayInMask(element.task, value.slice(0, 10), "YYYY-MM-DD")) : undefined;
    const near =
      kind === "number" ? Number(value) : element.isDate ? day : this.text.bytesOf(value).slice(0, storage.size);
    const accepted = near === undefined || Number.isNaN(near) ? undefined : element.accept(near);
    return accepted === undefined ? element.blank : encoded(element, accepted);
  }
}

function isAlike(element: Element, old: Element | undefined): boolean {
  const meaning = ({ kind, storage, attributes }: Element): string =>
    JSON.stringify([kind, storage, attributes.right, attributes.zeros]);
  return old !== undefined && meaning(element) === meaning(old);
}
