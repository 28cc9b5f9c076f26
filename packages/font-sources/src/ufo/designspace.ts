import { dirname, isAbsolute, join } from "node:path";
import type { Position } from "../family.js";
import { malformed } from "../files/errors.js";
import { childrenOf, numberIn, readXml, type XmlElement, type XmlFile } from "./xml.js";

const MOST_SOURCES = 1024;

export interface DesignSource {
  /** As the document gives it. */
  filename: string;
  /** From where the document's own path starts. */
  path: string;
  layer: string | undefined;
  element: XmlElement;
  /** Its name and its style's, as far as the document gives them. */
  aliases: string[];
  /** On the axes that are continuous. */
  location: Record<string, number>;
  position: Position;
  /** Sources interpolate only with those that have the same values on the discrete axes. */
  group: string;
}

export interface Designspace {
  xml: XmlFile;
  sources: DesignSource[];
}

/** The value of a source on an axis, in design units. */
function valueOn(axis: XmlElement, source: XmlElement): number {
  const dimensions = childrenOf(source, "location").flatMap((location) =>
    childrenOf(location, "dimension"),
  );
  const given = dimensions.find(({ attributes }) => attributes.name === axis.attributes.name);
  if (given?.attributes.xvalue !== undefined)
    return numberIn(given.attributes.xvalue, "xvalue", given);
  const user = given?.attributes.uservalue ?? axis.attributes.default ?? "0";
  return mapped(axis, numberIn(user, "default", axis));
}

/** From user to design units: linear between the points of the axis's map, and shifted as its ends are beyond them. */
function mapped(axis: XmlElement, user: number): number {
  const points = childrenOf(axis, "map")
    .map((map) => ["input", "output"].map((name) => numberIn(map.attributes[name], name, map)))
    .sort((a, b) => a[0] - b[0]);
  const below = points.findLast(([input]) => input <= user);
  const above = points.find(([input]) => input > user);
  const [input, output] = below ?? above ?? [0, 0];
  const slope = below && above ? (above[1] - output) / (above[0] - input) : 1;
  return output + slope * (user - input);
}

function placesOf(
  root: XmlElement,
  sources: XmlElement[],
): Pick<DesignSource, "location" | "position" | "group">[] {
  const axes = childrenOf(root, "axes")
    .flatMap((all) => childrenOf(all, "axis"))
    .map((axis) => {
      const values = sources.map((source) => valueOn(axis, source));
      const [least, most] = [Math.min(...values), Math.max(...values)];
      return {
        name: axis.attributes.name ?? "",
        isDiscrete: axis.attributes.values !== undefined,
        values,
        least,
        most,
      };
    });
  const continuous = axes.filter(({ isDiscrete }) => !isDiscrete);
  return sources.map((_, i) => ({
    location: Object.fromEntries(continuous.map(({ name, values }) => [name, values[i]])),
    position: continuous.map(
      ({ values, least, most }) => (values[i] - least) / (most - least) || 0,
    ),
    group: axes.flatMap(({ isDiscrete, values }) => (isDiscrete ? values[i] : [])).join(),
  }));
}

function sourceOf(element: XmlElement, folder: string) {
  const { filename: given, layer, name, stylename } = element.attributes;
  if (!given) throw malformed("<source> has no filename", element);
  const filename = given.replaceAll("\\", "/");
  const path = isAbsolute(filename) ? filename : join(folder, filename);
  return {
    filename,
    path,
    layer: layer || undefined,
    element,
    aliases: [stylename, name].filter((alias) => alias !== undefined),
  };
}

export const readDesignspace = (path: string): Designspace =>
  readXml(path, "designspace", (xml) => {
    const elements = childrenOf(xml.root, "sources").flatMap((all) => childrenOf(all, "source"));
    if (elements.length === 0) throw malformed("The designspace has no <source>", xml.root);
    if (elements.length > MOST_SOURCES) {
      throw new RangeError("The designspace exceeds the limit of 1,024 sources");
    }
    const places = placesOf(xml.root, elements);
    return {
      xml,
      sources: elements.map((element, i) => ({
        ...sourceOf(element, dirname(path)),
        ...places[i],
      })),
    };
  });
