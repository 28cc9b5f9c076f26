/** Contours that lie apart are edited apart, so a letter is worked out once for all its accents. */
import type { Bezier } from "../../base/bezier.js";
import { boxOfContours } from "../../outline/box.js";
import type { Node } from "../../outline/outline.js";
import { clustersOf } from "../../region/clusters.js";
import type { GlyphEdit, GlyphMasters } from "./glyph.js";

/** Like glyphs follow one another in a font, so the last few are enough. */
const MOST_CLUSTERS = 64;

export class ClusterEditor {
  readonly #known = new Map<string, { part: GlyphMasters; edit: GlyphEdit }>();

  /** @param kind Calls of one kind must edit alike. */
  edit(masters: GlyphMasters, kind: string, edit: (part: GlyphMasters) => GlyphEdit): GlyphEdit {
    const whole: GlyphEdit = {
      masters: masters.map((own) => own.map(() => undefined)),
      findings: [],
      kinks: [],
    };
    const boxes = masters[0].map((_, i) => boxOfContours(masters.map((own) => own[i])));
    for (const cluster of clustersOf(boxes).sort((a, b) => a[0] - b[0])) {
      const part = masters.map((own) => cluster.map((i) => own[i]));
      const key = JSON.stringify([
        kind,
        part.map((own) => own.map(({ segments, closed, smooth }) => [segments, closed, smooth])),
      ]);
      const known = this.#known.get(key) ?? { part, edit: edit(part) };
      this.#known.delete(key);
      this.#known.set(key, known);
      if (this.#known.size > MOST_CLUSTERS)
        this.#known.delete(this.#known.keys().next().value as string);

      const here = (node: Node): Node => ({
        ...node,
        contour: cluster[node.contour],
        of: node.of && here(node.of),
      });
      for (const [m, own] of known.edit.masters.entries()) {
        const twins = new Map<Bezier, Bezier>(
          known.part[m].flatMap(({ segments }, i) =>
            segments.map((each, k) => [each, part[m][i].segments[k]]),
          ),
        );
        for (const [i, results] of own.entries()) {
          whole.masters[m][cluster[i]] = results?.map((result) => ({
            ...result,
            segments: result.segments.map((each) => twins.get(each) ?? each),
            nodes: result.nodes.map(here),
          }));
        }
      }
      for (const finding of known.edit.findings)
        whole.findings.push({ ...finding, contour: cluster[finding.contour] });
      whole.kinks.push(...known.edit.kinks);
    }
    return whole;
  }
}
