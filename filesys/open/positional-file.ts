// The pointer of a file whose records are reached by number.
import { OpenFile, type ReadMode, type Selector } from "./open-file.ts";

export abstract class PositionalFile extends OpenFile {
  /** The records that a forward and a backward read would take. Both are the same one after an extract. */
  protected next = 0;
  private previous = -1;

  /** One more than the highest index that can be read. */
  protected abstract end(): number;

  protected abstract fetch(index: number, extract: boolean): string;

  read(selector: Selector, { backward, extract }: ReadMode): string {
    this.refuseKeys(selector);
    const index = this.checkIndex(selector.index ?? (backward ? this.previous : this.next));
    const record = this.fetch(index, extract);
    this.moveTo(index, extract);
    return record;
  }

  index(): number {
    return this.checkIndex(this.next);
  }

  protected checkIndex(index: number): number {
    if (index < 0 || index >= this.end()) throw this.endOfFile();
    return index;
  }

  protected moveTo(index: number, stayOn: boolean): void {
    this.next = stayOn ? index : index + 1;
    this.previous = stayOn ? index : index - 1;
  }
}
