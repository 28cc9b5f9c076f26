/** For each reason that a report can give, a drawing that gets it. */
import { harmonizeSources, roundSources } from "../../packages/font-sources/dist/index.js";
import { glif } from "../../packages/font-sources/test/family.js";
import { ofDocument, ofMasters, ofPathData, path } from "./scenes.js";

const box = (x, y, w, h) => `M${x} ${y} L${x + w} ${y} L${x + w} ${y + h} L${x} ${y + h} Z`;
const rounding = (options) => (sources, onCorner) =>
  roundSources(sources, { ...options, onCorner });
const harmonizing = (options) => (sources) => harmonizeSources(sources, options);

const LINE = 'fill="none" stroke="#1c2333" stroke-width="2"';
const HAIRLINE = 'fill="none" stroke="#1c2333" stroke-width="0.04"';
const PEN = 'fill="none" stroke="#a9c4f5" stroke-width="16" stroke-linejoin="round"';
const OTHER_PAINT = 'fill="#bfe3d3"';

/** A star that crosses itself wherever it can. */
const star = (count) =>
  `M${Array.from({ length: count }, (_, i) => {
    const angle = (Math.PI * i * (count - 1)) / count;
    return [Math.sin(angle), -Math.cos(angle)].map((value) => (50 + 50 * value).toFixed(2));
  }).join(" ")}Z`;

const bowl = (middle) => `M0 300 C0 150 ${middle} L300 300 Z`;
const BOWL = bowl("60 60 120 60* C220 60 300 100 300 200");
const OLD_ARC = "M0 0 L300 0 L300 150* C300 233 233 300 150 300* L0 300 Z";
const NO_ARC = "M0 0 L300 0 L300 60* C300 290 280 300 180 300* L0 300 Z";
const CORNER_COMPONENT =
  "<lib><dict><key>com.schriftgestaltung.hints</key><array><dict><key>origin</key><array><integer>0</integer><integer>1</integer></array><key>type</key><string>Corner</string></dict></array></dict></lib>\n";

const unlikeMasters = () => ofMasters([OLD_ARC, NO_ARC], 300, rounding({ smoothing: 0.6 }));

export const SCENES = {
  room: () => ofPathData("M0 0H100V24H45V100H0Z", { radius: 20 }),
  crossing: () =>
    ofPathData("M0 0H100V100H0ZM6 6V36H36V6Z", { radius: ({ contour }) => (contour ? 0 : 40) }),
  depth: () => ofPathData("M0 20L100 50L0 80Z", { radius: 12, maxDepth: 11 }),
  doublesBack: () => ofPathData("M0 90V20H100H55", { radius: 25 }, LINE),
  covered: () => ofPathData("M0 100V10H80L100 13V100Z", { radius: 35 }),
  tangled: () => {
    const [panel] = ofPathData(star(401), { radius: 0, fill: "nonzero" }, HAIRLINE);
    return [{ ...panel, before: "" }];
  },
  meets: () =>
    ofDocument(path(box(0, 10, 50, 80)) + path(box(50, 10, 50, 80), OTHER_PAINT), { radius: 16 }),
  buried: () => ofDocument(path("M0 0H70L75 70L0 65Z") + path(box(40, 40, 60, 60)), { radius: 14 }),
  dot: () => ofDocument(path("M15 15H85V85", PEN) + path(box(30, 65, 1, 1), PEN), { radius: 30 }),
  unpainted: () =>
    ofDocument(path(box(0, 0, 100, 100), 'fill="none"') + path("M20 80L50 20L80 80Z"), {
      radius: 8,
    }),
  serves: () => {
    const [frame, artwork] = [path(box(0, 0, 100, 100)), path("M20 80L50 20L80 80Z")];
    const body = `<clipPath id="c">${frame}</clipPath><g clip-path="url(#c)">${artwork}</g>`;
    return ofDocument(body, { radius: 8 }, frame + artwork);
  },
  fixed: () =>
    ofMasters(
      [glif("a", box(0, 0, 300, 300), { after: CORNER_COMPONENT })],
      300,
      rounding({ radius: 70 }),
    ),
  overlap: () =>
    ofMasters(
      [box(0, 200, 300, 100) + box(100, 0, 100, 230)],
      300,
      rounding({ radius: 30, keepOverlaps: true }),
    ),
  coarse: () => ofMasters([box(0, 0, 6, 6)], 6, rounding({ radius: 0.4 })),
  plain: () => ofMasters([box(0, 0, 20, 20)], 20, rounding({ radius: 5, smoothing: 0.6 })),
  kink: () =>
    ofMasters(
      [
        "M0 0 L20 0* C120 0 170 60 190 150 L150 160 C130 80 100 40 20 40* L0 40 Z",
        "M0 0 L20 0* C140 0 220 40 280 110 L170 230 C130 190 90 170 20 170* L0 170 Z",
      ],
      280,
      rounding({ radius: 30, smoothing: 0.6 }),
    ),
  noArc: unlikeMasters,
  otherMaster: unlikeMasters,
  noHandle: () =>
    ofMasters([BOWL, bowl("120 60 120 60* C220 60 300 100 300 200")], 300, harmonizing()),
  corner: () =>
    ofMasters([BOWL, bowl("60 70 120 20 C220 100 300 100 300 200")], 300, harmonizing()),
  inflection: () =>
    ofMasters([BOWL, bowl("60 100 120 100* C220 100 300 60 300 0")], 300, harmonizing()),
  tooFar: () => ofMasters([BOWL], 300, harmonizing({ tolerance: 1 })),
};
