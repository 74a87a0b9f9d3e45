import { attempt } from "../../errors/attempt.ts";
import { allIncluded } from "../../formats/included.ts";
import { describeValue, type Section } from "./program-sections.ts";

/** Bytes that are not a number of their element's type are shown as they are. */
export const formatsSection: Section = (frame, wanted) =>
  allIncluded(frame)
    .filter(({ name }) => wanted === undefined || wanted === name || wanted === name.slice(1))
    .flatMap((data) => [
      `${data.name}  Number of data elements = ${data.format.elements.length}`,
      ...data.format.cells.flatMap(({ element, occurrence, start, end }, cell) =>
        describeValue(
          `.${element.name}${occurrence === 0 ? "" : `(${occurrence})`}`,
          attempt(() => data.get(cell), data.bytes.slice(start, end)),
        ),
      ),
    ]);
