import type { Arc } from "@bezarc/core";
import { type ArcReport, type DocumentOptions, unarc, unarcDocument } from "@bezarc/svg";
import { readPicture } from "@bezarc/svg/picture";

export interface Conversion {
  isDocument: boolean;
  output: string;
  reports: ArcReport[];
  warnings: string[];
  /** The arcs where they stand in the picture. Of a document, only those of filled shapes. */
  arcs: Arc[];
}

function placedArcs(svg: string): Arc[] {
  try {
    return readPicture(svg).fills.flatMap(({ contours }) =>
      contours.flat().filter((segment) => "sweep" in segment),
    );
  } catch {
    // A document without a size, or a huge one, still converts. It only gets no combs.
    return [];
  }
}

export function convert(input: string, options: DocumentOptions): Conversion {
  const isDocument = input.trimStart().startsWith("<");
  const reports: ArcReport[] = [];
  const warnings: string[] = [];
  const output = (isDocument ? unarcDocument : unarc)(input, {
    ...options,
    onArc: (report) => reports.push(report),
    onWarning: ({ line, message }) => warnings.push(`line ${line}: ${message}`),
  } as DocumentOptions);
  const arcs = isDocument
    ? placedArcs(input)
    : reports.map(({ arc }) => arc).filter(({ sweep }) => sweep !== 0);
  return { isDocument, output, reports, warnings, arcs };
}
