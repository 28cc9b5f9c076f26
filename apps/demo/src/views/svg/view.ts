import { classicCubics } from "@bezarc/core";
import type { DocumentOptions } from "@bezarc/svg";
import { codeBlock, div, h, split } from "../../ui/dom.js";
import { download, dropZone, readText } from "../../ui/files.js";
import { Message } from "../../ui/message.js";
import { errorTable, literal, worst } from "../../ui/numbers.js";
import { button, copyButton, Settings } from "../../ui/settings.js";
import type { View } from "../../ui/view.js";
import { type Conversion, convert } from "./convert.js";
import { drawCombs, image } from "./pictures.js";

const SAMPLE =
  "M30 0h40a30 30 0 0 1 30 30v40a30 30 0 0 1-30 30H0V30A30 30 0 0 1 30 0z\nM28 50a22 22 0 0 0 44 0 22 22 0 0 0-44 0z";

function mount(main: HTMLElement): void {
  const message = new Message();
  const defaults = { input: SAMPLE, degree: "3", tolerance: "", precision: "", shapes: "on" };
  const settings = new Settings("svg", defaults, () => message.guard(draw));
  const input = settings.area("input", "Path data or an SVG document");
  const output = h("textarea", { rows: 6, readonly: "", "aria-label": "The result" });
  const [images, combs, readout, code] = [div("row"), div("row"), div("readout"), codeBlock()];
  const status = h("p", { class: "hint", role: "status" });
  let result: Conversion | undefined;

  const optionsOf = () =>
    ({
      degree: settings.number("degree"),
      tolerance: settings.number("tolerance"),
      precision: settings.number("precision"),
    }) as DocumentOptions;

  function draw(): void {
    const text = settings.get("input");
    const [options, shapes] = [optionsOf(), settings.get("shapes") === "on"];
    result = convert(text, { ...options, shapes });
    const { isDocument, reports, warnings, arcs } = result;
    output.value = result.output;
    images.replaceChildren(
      ...(isDocument ? [image(text, "Before"), image(result.output, "After")] : []),
    );
    images.style.display = isDocument ? "" : "none";
    combs.replaceChildren();
    if (!isDocument || arcs.length > 0)
      drawCombs(combs, arcs, isDocument ? ["", ""] : [text, result.output], options);

    readout.replaceChildren(
      errorTable(worst(reports.map(({ arc }) => classicCubics(arc))), { bezarc: worst(reports) }),
    );
    status.textContent = `${reports.length} arcs replaced: ${text.length} characters before, ${result.output.length} after.`;
    message.show(warnings.slice(0, 10).join("\n"));
    const [name, argument] = isDocument ? ["unarcDocument", "svg"] : ["unarc", "d"];
    code.textContent = `import { ${name} } from "bezarc/svg";\n\nconst result = ${name}(${argument}, ${literal(isDocument ? { ...options, shapes } : options)});`;
  }

  const zone = dropZone("Drop an SVG file here, or choose one", ".svg,.svgz", ([file]) =>
    message.guard(async () => {
      const text = await readText(file);
      // A bad file fails here, before it can replace what was typed.
      convert(text, {});
      input.value = text;
      settings.set("input", text);
    }),
  );
  const copy = copyButton("Copy", () => result?.output, status);
  const save = button("Download", () => {
    if (!result) return;
    const box = combs.querySelector("svg")?.getAttribute("viewBox");
    const wrapped = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}"><path d="${result.output}"/></svg>\n`;
    download("converted.svg", result.isDocument ? result.output : wrapped);
  });

  main.append(
    split(
      [
        div(
          "row",
          h("label", {}, "Before: path data or a document", input),
          h("label", {}, "After", output),
        ),
        images,
        combs,
        code,
      ],
      [
        readout,
        zone,
        settings.select("degree", "Curves", { 3: "Cubics", 2: "Quadratics" }),
        settings.field("tolerance", "Distance tolerance", "none"),
        settings.field("precision", "Decimals", "enough for each arc"),
        settings.toggle("shapes", "Convert circles and rects too"),
        div("buttons", copy, save),
        status,
        message.element,
      ],
    ),
  );
  void message.guard(draw);
}

export const view: View = {
  title: "Arcs out, every other byte kept",
  lede: "Paste path data or drop a file. Only the arc commands change.",
  mount,
};
