import { buildIconFont, type Format, type Icon, type IconFont } from "@bezarc/iconfont";
import { div, h, split } from "../../ui/dom.js";
import { download, dropZone, readText } from "../../ui/files.js";
import { Message } from "../../ui/message.js";
import { button } from "../../ui/settings.js";
import { ICONS } from "./samples.js";
import { specimenOf } from "./specimen.js";

const FAMILY = "bezarc demo icons";

/** Notes of one cause stand together, and their advice follows them once. */
function linesOf(notes: IconFont["warnings"], outcome: string): string[] {
  return [...new Set(notes.map(({ advice }) => advice))].flatMap((advice) => [
    ...notes
      .filter((note) => note.advice === advice)
      .map(
        ({ icon, line, message }) => `${icon}${outcome}: ${line ? `line ${line}: ` : ""}${message}`,
      ),
    ...(advice ? [`→ ${advice}`] : []),
  ]);
}

export function createBuilder(
  formatControl: HTMLElement,
  format: () => Format,
  onBuilt: (name: string, bytes: Uint8Array) => void,
) {
  const message = new Message();
  const specimen = h("p", {
    class: "specimen",
    style: `font-family: "${FAMILY}"`,
    "aria-hidden": "true",
  });
  const summary = h("p", { class: "hint built" });
  let icons = ICONS;
  let built: (IconFont & { file: string }) | undefined;
  let queue = Promise.resolve();

  async function build(added: Icon[], unread: string[]): Promise<void> {
    const kept = icons.filter(({ name }) => !added.some((icon) => icon.name === name));
    const options = { format: format(), codePoints: built?.codePoints, skipUnsupported: true };
    let all = [...kept, ...added];
    let font = await buildIconFont(all, options);
    const notes = [...linesOf(font.skipped, " is left out"), ...linesOf(font.warnings, "")];
    // A bad file must not cost the good icon that had its name.
    const usable = all.filter(({ name }) => font.icons.includes(name));
    const restored = icons.filter(({ name }) => !font.icons.includes(name));
    all = [...usable, ...restored];
    if (restored.length > 0) font = await buildIconFont(all, options);

    const face = await new FontFace(FAMILY, new Uint8Array(font.font)).load();
    for (const old of document.fonts) document.fonts.delete(old);
    document.fonts.add(face);
    icons = all;
    built = { ...font, file: `icons.${options.format}` };
    specimen.replaceChildren(...specimenOf(font));
    summary.textContent = `${built.file}, ${font.font.length.toLocaleString("en")} bytes, set as text: ${font.icons.join(", ")}`;
    message.show([...unread, ...notes].join("\n"));
    onBuilt(built.file, font.font);
  }

  /** Builds run one after another, since each starts from the last. */
  const rebuild = (files: File[] = []) => {
    queue = queue.then(() =>
      message.guard(async () => {
        const added = new Map<string, string>();
        const unread: string[] = [];
        for (const file of files) {
          await readText(file).then(
            (svg) => added.set(file.name.replace(/\.svgz?$/i, ""), svg),
            ({ message }) => unread.push(message),
          );
        }
        await build(
          [...added].map(([name, svg]) => ({ name, svg })),
          unread,
        );
      }),
    );
  };

  const downloads = div(
    "buttons",
    button("Download font", () => built && download(built.file, built.font)),
    button("CSS", () => built && download("icons.css", built.css)),
    button("Map", () => built && download("icons.json", built.json)),
  );
  const zone = dropZone("Drop SVG icons here, or choose some", ".svg,.svgz", rebuild, true);
  return {
    elements: [
      h("h2", {}, "Build an icon font"),
      h("p", { class: "lede" }, "Filled, stroked and two-tone icons all become glyphs."),
      split(
        [div("stack card", specimen, summary, message.element)],
        [zone, formatControl, downloads],
      ),
    ],
    rebuild,
  };
}
