import { applyEditor } from "./document/edit.js";
import { createElement, type Document, type Element, localName } from "./document/element.js";
import {
  copyDocumentOptions,
  type DocumentOptions,
  unarcEditor,
} from "./document/unarc-document.js";

/** The part of SVGO's tree that the plugin reads. */
interface SvgoNode {
  type: string;
  name?: string;
  value?: string;
  attributes?: Record<string, string>;
  children?: SvgoNode[];
}

/** What SVGO takes in its list of `plugins`. */
export interface SvgoPlugin {
  name: string;
  fn: (root: SvgoNode) => null;
}

function readTree(root: SvgoNode): { document: Document; nodes: Map<Element, SvgoNode> } {
  const document: Document = { elements: [], linksStyleSheet: false };
  const nodes = new Map<Element, SvgoNode>();
  const visit = (node: SvgoNode, parent?: Element) => {
    const { type, name = "", value = "", attributes = {}, children = [] } = node;
    if (type === "instruction") document.linksStyleSheet ||= name === "xml-stylesheet";
    if (parent && (type === "text" || type === "cdata")) parent.text += value;
    const element = type === "element" ? createElement(name, attributes, parent) : undefined;
    if (element) {
      document.elements.push(element);
      nodes.set(element, node);
    }
    for (const child of children) visit(child, element);
  };
  visit(root);
  return { document, nodes };
}

/**
 * An SVGO plugin that does what `unarcDocument` does. Put it last: `convertPathData` rounds curves
 * and turns them back into arcs.
 * @throws RangeError or TypeError for bad options.
 */
export default function unarcPlugin(options: DocumentOptions = {}): SvgoPlugin {
  const editor = unarcEditor(copyDocumentOptions(options));
  const fn = (root: SvgoNode) => {
    const { document, nodes } = readTree(root);
    applyEditor(document, editor, {
      replaceData({ attributes }, convert) {
        attributes.d = convert(attributes.d ?? "");
      },
      replaceShape(shape, d, geometry) {
        const name = `${shape.tag.slice(0, -localName(shape.tag).length)}path`;
        (nodes.get(shape) as SvgoNode).name = name;
        for (const each of geometry) delete shape.attributes[each];
        shape.attributes.d = d;
      },
    });
    return null;
  };
  return { name: "bezarc", fn };
}
