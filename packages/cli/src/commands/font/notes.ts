import { groupBy } from "@bezarc/core/internal";
import type { IconNote } from "@bezarc/iconfont";
import { counted, say, sayAbout } from "../../terminal.js";

/** More icons than this with one cause are summed up, after a few examples. */
const MOST_LISTED = 5;
const EXAMPLES = 3;

/** Lists notes by their cause, with the advice for each cause once. */
export function listNotes(
  notes: IconNote[],
  kind: string,
  files: Map<string, string>,
  verbose = false,
): void {
  for (const [cause, group] of groupBy(notes, ({ cause, message }) => [cause ?? message])) {
    const summed = group.length > MOST_LISTED && !verbose;
    for (const note of summed ? group.slice(0, EXAMPLES) : group) {
      sayAbout(files.get(note.icon) ?? note.icon, note, kind);
    }
    const icons = counted(new Set(group.map(({ icon }) => icon)).size, "icon");
    if (summed) say(`${icons} in all: ${kind}: ${cause} (--verbose lists them)`);
    const { advice } = group[0];
    if (advice) say(`  ${advice}`);
  }
}
