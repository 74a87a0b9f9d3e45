export interface Rectangle {
  readonly column: number;
  readonly row: number;
  readonly width: number;
  readonly height: number;
}

/** Rows of cells, which remember the span of rows that has changed since they were last shown. */
export class Grid {
  readonly cells: Int32Array;
  firstChangedRow = 0;
  lastChangedRow: number;

  constructor(
    readonly width: number,
    readonly height: number,
    blank: number,
  ) {
    this.cells = new Int32Array(width * height).fill(blank);
    this.lastChangedRow = height - 1;
  }

  get bounds(): Rectangle {
    return { column: 0, row: 0, width: this.width, height: this.height };
  }

  get(column: number, row: number): number {
    return this.cells[row * this.width + column]!;
  }

  set(column: number, row: number, cell: number): void {
    this.cells[row * this.width + column] = cell;
    this.touch(row, row);
  }

  fill(area: Rectangle, cell: number): void {
    for (let row = area.row; row < area.row + area.height; row++) {
      const start = row * this.width + area.column;
      this.cells.fill(cell, start, start + area.width);
    }
    this.touch(area.row, area.row + area.height - 1);
  }

  /** Moves what is in `area` right and down, or left and up if negative, and blanks the cells that it leaves. */
  shift(area: Rectangle, right: number, down: number, blank: number): void {
    const keptWidth = area.width - Math.abs(right);
    for (let step = 0; step < area.height; step++) {
      const row = down > 0 ? area.height - 1 - step : step;
      const start = (area.row + row) * this.width + area.column;
      if (row - down < 0 || row - down >= area.height || keptWidth <= 0) {
        this.cells.fill(blank, start, start + area.width);
        continue;
      }
      const source = start - down * this.width + Math.max(0, -right);
      this.cells.copyWithin(start + Math.max(0, right), source, source + keptWidth);
      if (right > 0) this.cells.fill(blank, start, start + right);
      if (right < 0) this.cells.fill(blank, start + keptWidth, start + area.width);
    }
    this.touch(area.row, area.row + area.height - 1);
  }

  /** Copies `area` of `source` to this grid at `column` and `row`, as far as it falls within `limits`. */
  paste(source: Grid, area: Rectangle, column: number, row: number, limits = this.bounds): void {
    const left = Math.max(column, limits.column);
    const width = Math.min(column + area.width, limits.column + limits.width) - left;
    const top = Math.max(row, limits.row);
    const bottom = Math.min(row + area.height, limits.row + limits.height);
    if (width <= 0 || top >= bottom) return;
    for (let target = top; target < bottom; target++) {
      const start = (area.row + target - row) * source.width + area.column + left - column;
      this.cells.set(source.cells.subarray(start, start + width), target * this.width + left);
    }
    this.touch(top, bottom - 1);
  }

  touch(firstRow: number, lastRow: number): void {
    if (firstRow < this.firstChangedRow) this.firstChangedRow = firstRow;
    if (lastRow > this.lastChangedRow) this.lastChangedRow = lastRow;
  }

  /** Records that nothing is left to show. */
  settle(): void {
    this.firstChangedRow = this.height;
    this.lastChangedRow = -1;
  }
}

export function inside(area: Rectangle): Rectangle {
  return { column: area.column + 1, row: area.row + 1, width: area.width - 2, height: area.height - 2 };
}
