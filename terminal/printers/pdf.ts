// Draws a job in Courier, which every PDF reader has and which covers Windows-1252. Line graphics are drawn as shapes.
import { createRequire } from "node:module";
import type PdfDocument from "pdfkit";
import { GRAPHICS, type Mark } from "./marks.ts";
import { endOf, paginate, type Run } from "./pages.ts";
import type { PrinterTable } from "./printer-table.ts";
import type { Job } from "./queue.ts";

/** In points. `left` and `top` place the first character's cell. */
interface Layout {
  readonly size: readonly [width: number, height: number];
  readonly left: number;
  readonly top: number;
  readonly pitch: number;
  readonly lineHeight: number;
}

/** Ten characters and six lines to the inch. */
const PICA = { pitch: 7.2, lineHeight: 12 };
const MARGIN = 24;
const NARROW_COLUMNS = 80;
const MAX_UPRIGHT_COLUMNS = 100;
const WIDE_COLUMNS = 132;
/** As shares of the font's size: a character's width, and how far below the middle of its line it stands. */
const COURIER = { advance: 0.6, baselineDrop: 0.26 };

/** The sides of its cell that each of 'G0' to 'GA' reaches. */
const ARMS = ["LR", "UD", "RD", "LD", "RU", "LU", "UDR", "UDL", "LRD", "LRU", "LRUD"];
const SHADES: Readonly<Record<string, string>> = { "█": "#000", "▒": "#888", "░": "#ccc" };
const GRAPHIC_RUN = new RegExp(`([${GRAPHICS}])\\1*`, "g");

export function renderPdf(marks: readonly Mark[], table: PrinterTable, { title, isExact }: Job): Buffer {
  const pages = paginate(marks, table.linesPerPage);
  const columns = pages.flat().reduce((widest, run) => Math.max(widest, endOf(run)), 0);
  const layout = isExact ? exactLayout(table, columns) : fittedLayout(table, columns);
  const Document = createRequire(import.meta.url)("pdfkit") as typeof PdfDocument;
  const document = new Document({ autoFirstPage: false, info: { Title: title, Creator: "furlong" } });
  for (const page of pages.length > 0 ? pages : [[]]) {
    document.addPage({ size: [...layout.size], margin: 0 }).lineWidth(layout.pitch / 12);
    for (const run of page) drawRun(document, layout, run);
  }
  // With only its built-in fonts, pdfkit has written the whole stream when this returns.
  document.end();
  const chunks: Buffer[] = [];
  for (let chunk = document.read(); chunk !== null; chunk = document.read()) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

/** As an impact printer would place it, for forms. Only lines that would leave the paper are squeezed. */
function exactLayout({ paper, linesPerPage }: PrinterTable, columns: number): Layout {
  const left = 18;
  const pitch = Math.min(PICA.pitch, (paper[0] - 2 * left) / Math.max(columns, 1));
  return { size: paper, left, top: 0, pitch, lineHeight: Math.min(PICA.lineHeight, paper[1] / linesPerPage) };
}

/** Narrow jobs are upright and wide ones lie on their side, each in one size of type, so that reports look alike. */
function fittedLayout({ paper, linesPerPage }: PrinterTable, usedColumns: number): Layout {
  const isUpright = usedColumns <= MAX_UPRIGHT_COLUMNS;
  const columns = Math.max(usedColumns, isUpright ? NARROW_COLUMNS : WIDE_COLUMNS);
  const size = isUpright ? paper : ([Math.max(...paper), Math.min(...paper)] as const);
  const lineHeight = Math.min(PICA.lineHeight, (size[1] - 2 * MARGIN) / linesPerPage);
  const pitch = Math.min((size[0] - 2 * MARGIN) / columns, lineHeight * COURIER.advance * 1.05);
  return { size, left: (size[0] - columns * pitch) / 2, top: MARGIN, pitch, lineHeight };
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

function drawRun(document: typeof PdfDocument, { left, top, pitch, lineHeight }: Layout, run: Run): void {
  const fontSize = pitch / COURIER.advance;
  const cell = { x: left + run.column * pitch, y: top + run.row * lineHeight, width: pitch * run.stretch };
  const baseline = cell.y + lineHeight / 2 + fontSize * COURIER.baselineDrop;
  const letters = run.text.replace(GRAPHIC_RUN, (graphics: string, graphic: string, index: number) => {
    const first = { ...cell, x: cell.x + index * cell.width, height: lineHeight };
    drawGraphics(document, graphic, first, graphics.length);
    return " ".repeat(graphics.length);
  });
  if (letters.trim() !== "") {
    document.font(run.isBold ? "Courier-Bold" : "Courier").fontSize(fontSize);
    if (run.stretch !== 1) document.save().scale(run.stretch, 1, { origin: [cell.x, 0] });
    document.text(letters.trimEnd(), cell.x, baseline, { lineBreak: false, baseline: "alphabetic" });
    if (run.stretch !== 1) document.restore();
  }
  if (run.isUnderlined) {
    const y = baseline + fontSize / 6;
    document
      .moveTo(cell.x, y)
      .lineTo(cell.x + run.text.length * cell.width, y)
      .stroke();
  }
}

/** Draws `count` of one graphic, starting in the cell `first`. */
function drawGraphics(document: typeof PdfDocument, graphic: string, first: Box, count: number): void {
  const { y, width, height } = first;
  const shade = SHADES[graphic];
  if (shade !== undefined)
    return void document
      .rect(first.x, y, count * width, height)
      .fill(shade)
      .fillColor("#000");

  const arms = ARMS[GRAPHICS.indexOf(graphic)] ?? (graphic === "═" ? "LR" : "UD");
  const offsets = "═║".includes(graphic) ? [-width / 8, width / 8] : [0];
  // A rule is one stroke, so that no joints show.
  const [cellCount, cellWidth] = arms === "LR" ? [1, count * width] : [count, width];
  const reach = (arm: string, distance: number): number => (arms.includes(arm) ? distance : 0);
  for (let index = 0; index < cellCount; index++) {
    for (const offset of offsets) {
      const [middleX, middleY] = [first.x + (index + 0.5) * cellWidth, y + height / 2];
      if (arms !== "UD") {
        document.moveTo(middleX - reach("L", cellWidth / 2), middleY + offset);
        document.lineTo(middleX + reach("R", cellWidth / 2), middleY + offset);
      }
      if (arms !== "LR") {
        document.moveTo(middleX + offset, middleY - reach("U", height / 2));
        document.lineTo(middleX + offset, middleY + reach("D", height / 2));
      }
    }
  }
  document.lineCap("square").stroke().lineCap("butt");
}
