/** Black icons with random styles, selectors, transforms and animations, valid or not. */
import { icon } from "../drawing.js";

const words = (text) => text.split("|");

const ANY = words(
  "inherit|initial|unset|revert|revert-layer||null|undefined|var(--unset)|var(--unset,)|NaN|1 2 x",
);
const PAINT = words(
  "none|none|NONE|black|#000|currentColor|rgb(0 0 0)|rgb(0,0)|#00|transparent|context-fill|context-stroke|var(--paint)|var(--unset, none)|var(--unset,var(--paint,#000))|url(#gone)|url(#gone) #000|#000 none|CanvasText|light-dark(#000,transparent)",
);
const OPACITY = words("0|1|2|-1|0%|100%|none|0px|var(--n)");
const ORIGIN = words(
  "center|50% 50%|left|top|right bottom|bottom left|12px 8px|12 8|12px|top 3px|3px top|25% 1em|center center 2px|left left|0 0|-2px 100%",
);
const FUNCTIONS = words(
  "rotate(20deg)|rotate(20)|rotate(0)|rotate(.1turn)|rotate(-.3rad)|rotate(25grad)|rotate(20deg,12px,12px)|rotate(30 12 12)|rotate(30,12)|ROTATE(10DEG)|rotateZ(15deg)|rotateX(40deg)|rotateY(180deg)|rotate3d(1,2,3,30deg)|translate(2px,3px)|translate(2 3)|translate(2,3)|translate(2px 3px)|translate(3px)|translate(-3)|translate(2,)|translateX(2px)|translateY(-10%)|translate(10%,.2em)|translate3d(1px,2px,3px)|translateZ(0)|scale(.7)|scale(80%)|scale(-1,1)|scale(.6 1.2)|scaleX(.5)|scaleY(1.3)|scale3d(.8,.9,2)|scale(0)|skew(10deg)|skew(10deg,5deg)|skewX(15)|skewX(15deg)|skewY(-10deg)|matrix(.8,.1,-.2,.9,2,1)|matrix(.8 .1 -.2 .9 2 1)|matrix(1,0,0,1)|matrix3d(.9,.1,0,0,0,.8,0,0,0,0,1,0,2,1,0,1)|none|spin(3)|,",
);

/** For each property, values that are worth trying. */
const VALUES = {
  fill: PAINT,
  stroke: PAINT,
  color: words("black|transparent|currentColor|none"),
  "stroke-width": words("2|3px|0|-1|10%|.15em|1mm|2 px|var(--n)|var(--n)px|thick|2PX"),
  "stroke-linecap": words("round|square|butt|ROUND"),
  "stroke-linejoin": words("round|bevel|miter|miter-clip|arcs"),
  "stroke-miterlimit": words("1|10|.5|-1|4px"),
  "stroke-dasharray": words("none|4|5 3|5,3|4px, 10%|3 -1|0|5,,3|.4em"),
  "stroke-dashoffset": words("2|-3px|10%"),
  "fill-rule": words("evenodd|nonzero|even-odd"),
  "fill-opacity": OPACITY,
  "stroke-opacity": OPACITY,
  opacity: OPACITY,
  display: words("none|inline|block|hidden|NONE"),
  visibility: words("hidden|visible|collapse|none"),
  "font-size": words("8px|8|200%|.5em|-2px"),
  r: words("3|4px|-2|20%|auto"),
  rx: words("3|2px|-2|auto"),
  overflow: words("visible|hidden|auto|clip"),
  width: words("10px|10|auto|50%|-3px"),
  x: words("2|-2px|10%"),
  "clip-path": words("url(#clip)|url('#clip')|url(#box)|url(#group)|url(#gone)|none|#clip"),
  mask: words("url(#mask)|none|#mask"),
  filter: words("url(#idle)|url(#clear)|url(#gone)|none|blur(0)|blur(2)|opacity(1) grayscale(0%)"),
  "mix-blend-mode": words("normal|passthrough"),
  "transform-origin": ORIGIN,
  "transform-box": words("fill-box|fill-box|view-box|content-box|stroke-box|box"),
  rotate: words("20deg|20|z 30deg|40deg x|1 1 0 30deg|none"),
  scale: words(".7|.8 1.1|90%|.7,.8|none"),
  translate: words("2px|2px 10%|2|1px 2px 3px|none"),
  "--paint": words("none|#000|3|var(--paint)"),
  "--n": words("0|1|3|none"),
};
const PLACING = words(
  "transform|transform|transform|transform-origin|transform-origin|transform-box",
);
const PAINTING = words("fill|stroke|stroke|stroke-width");

const SELECTORS = words(
  "*|svg|:root|g|use|rect|circle|path|symbol|.a|.b|#used|g > *|g *|svg rect|svg circle|svg > *|defs *|use *|g > .a|:first-child|:last-child|:not(.a)|:not(g) > *|* > *|rect + *|:is(g, use) .b|#1a|.1a|.a, #1a|.a,|g >|> g|[r=5]|[r='5']|.a..b|circle:hover|.a::before",
);
const MEDIA = words(
  "(prefers-color-scheme:light)|(prefers-color-scheme: dark)|screen and (prefers-color-scheme:light)|print|not print|(min-width:20px)|(max-height:1em)|not (prefers-color-scheme:dark)|print,(prefers-reduced-motion:no-preference)|(prefers-reduced-motion)|((forced-colors:active) or (prefers-color-scheme))",
);
const ANIMATED = {
  opacity: ["0", "1"],
  fill: ["transparent", "#000"],
  "stroke-width": ["1", "3"],
  "stroke-dashoffset": ["0", "4"],
  r: ["2", "6"],
  x: ["1", "5"],
  visibility: ["hidden", "visible"],
};

const DEFS = `<clipPath id="clip"><circle cx="11" cy="11" r="7"/></clipPath>
<clipPath id="box" clipPathUnits="objectBoundingBox"><polygon points="0 0 1 0 0 1"/></clipPath>
<clipPath id="group"><use href="#used"/></clipPath>
<mask id="mask"><polygon points="0 0 24 0 24 24" style="fill:#fff!important;stroke:none!important"/></mask>
<filter id="idle" filterUnits="userSpaceOnUse" x="-99" y="-99" width="200" height="200"><feFlood flood-opacity="0" result="a"/><feBlend in="SourceGraphic" in2="a"/><feColorMatrix type="saturate" values="1"/></filter><filter id="clear"/>`;

/** @param random Gives numbers from 0 to 1. */
export function generatedIcon(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const some = (most, make) => Array.from({ length: Math.floor(random() * (most + 1)) }, make);
  const maybe = (chance, text) => (random() < chance ? text : "");

  const isAnimated = random() < 0.25;
  const pair = () => {
    const name = pick(pick([PLACING, PAINTING, Object.keys(VALUES), Object.keys(VALUES)]));
    if (random() < 0.15) return [name, pick(ANY)];
    return [
      name,
      name === "transform"
        ? pick(FUNCTIONS) + maybe(0.3, ` ${pick(FUNCTIONS)}`)
        : pick(VALUES[name]),
    ];
  };
  const declarations = (most) =>
    some(most, () => pair().join(":") + maybe(0.1, "!important")).join(";");
  const attributes = (own = {}, most = 2) => {
    const given = some(most, pair).filter(([name]) => !name.startsWith("--"));
    const all = {
      ...own,
      ...Object.fromEntries(given),
      class: pick(["a", "b", "c"]),
      style: declarations(most),
    };
    return Object.entries(all)
      .map(([name, value]) => ` ${name}="${value}"`)
      .join("");
  };

  const animation = () => {
    const [name, values] = pick(Object.entries(ANIMATED));
    const [from, to] = [pick(values), pick(values)];
    const timing = `begin="${pick(["0s", "2s", "500ms;3s"])}" dur="1s" ${maybe(0.8, 'fill="freeze"')} ${maybe(0.2, 'repeatCount="2"')}`;
    return pick([
      `<animate attributeName="${name}" ${timing} ${pick([`to="${to}"`, `values="${from};${to}"`, `from="${from}" to="${to}"`])}/>`,
      `<set attributeName="${name}" to="${to}" ${pick([timing, 'begin="1.5s"', 'begin="click"'])}/>`,
      `<animate attributeName="r" ${timing} by="2"/>`,
      `<animateTransform attributeName="transform" ${timing} ${pick(['type="rotate" values="0 12 12;30 12 12"', 'from="0 0" to="2 3"', 'type="scale" values="1;.7"'])} ${maybe(0.5, 'additive="sum"')}/>`,
    ]);
  };
  const element = (name, own, content = "") =>
    `<${name}${attributes(own)}>${content}${maybe(isAnimated ? 0.3 : 0, animation())}</${name}>`;
  const shape = () =>
    pick([
      () => element("rect", { x: 4, y: 7, width: 13, height: 8 }),
      () => element("circle", { cx: 14, cy: 10, r: 5 }),
      () => element("path", { d: "M5 19L11 5L19 18L3 10H20" }),
    ])();
  const content = () =>
    pick([
      shape,
      () => element("g", {}, shape()),
      () => element("g", {}, shape() + shape()),
      () => element("svg", { x: 2, width: 16, height: 20, viewBox: "4 0 16 24" }, shape()),
      () => element("use", { href: pick(["#used", "#symbol"]), y: 2 }),
    ])();

  const rule = () => {
    const plain = `${pick(SELECTORS)}{${declarations(2)}}`;
    return random() < 0.25 ? `@media ${pick(MEDIA)}{${plain}}` : plain;
  };
  const keyframes = `@keyframes k{from{${declarations(1)}}to{${declarations(2)}}}.b{animation:k 1s ease-in -9s ${pick(["forwards", "both reverse", "2 alternate forwards", "linear"])}}`;
  const sheet = some(2, rule).join("") + maybe(isAnimated ? 0.4 : 0, keyframes);
  const used = pick([shape, () => element("g", {}, shape())])().replace(/^<\w+/, '$& id="used"');
  const shown = content();
  const symbol = maybe(
    +shown.includes("#symbol"),
    element("symbol", { id: "symbol", viewBox: "6 2 20 20" }, shape()),
  );
  const body = `<style>${sheet}</style><defs>${DEFS}${used}${symbol}</defs>${shown}`;
  // What is animated is shown inside a page, where it is not the root, and can be hidden.
  return icon(
    isAnimated
      ? `<style>svg{display:block!important}</style>${body.replaceAll(":root", "svg")}`
      : body,
    `viewBox="0 0 24 24" width="24" height="24"${maybe(isAnimated ? 0 : 0.4, attributes({}, 1).replace(/ width="[^"]*"|width:/g, ""))}`,
  );
}
