import { dirname, isAbsolute, join } from "node:path";
import { malformed } from "./files/errors.js";
import { childrenOf, type Element, readXml, type XmlFile } from "./files/xml.js";

const MOST_SOURCES = 1024;

interface Source {
  /** As the document gives it. */
  filename: string;
  /** From where the document's own path starts. */
  path: string;
  layer: string | undefined;
  element: Element;
}

export interface Designspace {
  xml: XmlFile;
  sources: Source[];
}

function sourceOf(element: Element, folder: string): Source {
  const { filename: given, layer } = element.attributes;
  if (!given) throw malformed("<source> has no filename", element);
  const filename = given.replaceAll("\\", "/");
  const path = isAbsolute(filename) ? filename : join(folder, filename);
  return { filename, path, layer: layer || undefined, element };
}

export const readDesignspace = (path: string): Designspace =>
  readXml(path, "designspace", (xml) => {
    const elements = childrenOf(xml.root, "sources").flatMap((all) => childrenOf(all, "source"));
    if (elements.length === 0) throw malformed("The designspace has no <source>", xml.root);
    if (elements.length > MOST_SOURCES) {
      throw new RangeError("The designspace exceeds the limit of 1,024 sources");
    }
    return { xml, sources: elements.map((element) => sourceOf(element, dirname(path))) };
  });
