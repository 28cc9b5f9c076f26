/** The ways to give Paper a shape, gathered from the source and the docs of the build under test. */
import { readdirSync, readFileSync } from "node:fs";

const matchesIn = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, m]) => m))];

/** Every list that takes one run of arguments from each of some choices. */
export const product = (...choices) =>
  choices.reduce(
    (lists, runs) => lists.flatMap((list) => runs.map((run) => [...list, ...run])),
    [[]],
  );

/** Runs of arguments for a point or a size: one object for each key that its constructor asks for. */
export function pairForms(paper, Kind, x, y) {
  const { length, angle, angleInRadians } = new paper.Point(x, y);
  const byKey = {
    x: { x, y },
    width: { width: x, height: y },
    angle: { angle, length },
    angleInRadians: { angleInRadians, length },
  };
  const objects = matchesIn(`${Kind.prototype.initialize}`, /'(\w+)' in obj/g).map((key) => {
    if (!byKey[key]) throw new Error(`Paper reads a new key: ${key}`);
    return byKey[key];
  });
  const single = [...objects, [x, y], [`${x}`, `${y}`], `${x},${y}`, `${x} ${y}`, [x]];
  const all = [...single, new paper.Point(x, y), new paper.Size(x, y)];
  return [[x, y], ...all.map((value) => [value])];
}

/** The names that a constructor reads from its one object. */
export const namesOf = (Kind) => matchesIn(`${Kind}`, /readNamed\(args, '(\w+)'/g);

/** Objects with each pair of the properties that a Rectangle can be given, in both orders. */
export function rectangleObjects({ Rectangle }) {
  const box = new Rectangle(3, 5, 40, 24);
  const setters = Object.getOwnPropertyNames(Rectangle.prototype).filter((key) =>
    /^set[A-Z]/.test(key),
  );
  const keys = setters.map((key) => key[3].toLowerCase() + key.slice(4));
  const values = { from: [43, 5], to: [3, 29], x: 3, y: 5, width: 40, height: 24 };
  for (const key of keys) values[key] = box[key].clone?.() ?? box[key];
  const entries = Object.entries(values);
  return entries.flatMap((a) => entries.map((b) => Object.fromEntries([a, b])));
}

function argumentsAt(text, start) {
  let depth = 1;
  let end = start;
  for (; depth > 0 && end < text.length; end++) depth += { "(": 1, ")": -1 }[text[end]] ?? 0;
  return text.slice(start, end - 1);
}

/** The arguments of each such call in the docs' examples, if they name only these variables. */
export function documentedForms({ paper, dist }, call) {
  const { Point, Size, Rectangle } = paper;
  const [point, size] = [new Point(20, 30), new Size(60, 40)];
  const rectangle = new Rectangle(point, size);
  const view = { center: point, size, bounds: rectangle };
  const points = {
    point,
    center: point,
    from: point,
    through: point.add(9, -4),
    to: point.add(30),
  };
  const known = {
    Point,
    Size,
    Rectangle,
    view,
    size,
    rectangle,
    cornerSize: size.divide(9),
    ...points,
  };
  const folder = `${dist}/docs/classes/`;
  const sources = readdirSync(folder).flatMap((file) => {
    const text = readFileSync(folder + file, "utf8");
    return text
      .split(`${call}(`)
      .slice(1)
      .map((rest) => argumentsAt(rest, 0));
  });
  // Arithmetic on points needs PaperScript.
  const plain = [...new Set(sources)].filter((source) => !/ [-+*/] /.test(source));
  return plain.flatMap((source) => {
    try {
      return [new Function(...Object.keys(known), `return [${source}]`)(...Object.values(known))];
    } catch {
      return [];
    }
  });
}
