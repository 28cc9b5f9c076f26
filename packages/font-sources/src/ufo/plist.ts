/** The few shapes of property list that a UFO's structure is made of. */
import { malformed } from "../files/errors.js";
import { readXml, type XmlElement } from "./xml.js";

function expect(element: XmlElement, name: string): XmlElement {
  if (element.name === name) return element;
  throw malformed(`Expected <${name}>, not <${element.name}>`, element);
}

/** Reads a property list. Errors, those of `read` too, name the file. */
export const readPlist = <T>(path: string, read: (value: XmlElement) => T): T =>
  readXml(path, "plist", ({ root }) => {
    if (root.children.length !== 1) throw malformed("<plist> must hold one value", root);
    return read(root.children[0]);
  });

export const stringIn = (element: XmlElement): string => expect(element, "string").text;

export const arrayIn = (element: XmlElement): XmlElement[] => expect(element, "array").children;

export function dictIn(element: XmlElement): Map<string, XmlElement> {
  const { children } = expect(element, "dict");
  const entries = new Map<string, XmlElement>();
  for (let i = 0; i < children.length; i += 2) {
    const key = expect(children[i], "key");
    if (i + 1 === children.length) throw malformed(`The key "${key.text}" has no value`, key);
    entries.set(key.text, children[i + 1]);
  }
  return entries;
}

/** Each key with what follows it. A lib is free in form, so nothing else about it is checked. */
export const entriesOf = ({ children }: XmlElement) =>
  children.flatMap((key, i): [[XmlElement, XmlElement]] | [] =>
    key.name === "key" && children[i + 1] ? [[key, children[i + 1]]] : [],
  );

export const entryOf = (dict: XmlElement, key: string): XmlElement | undefined =>
  entriesOf(dict).find(([{ text }]) => text === key)?.[1];
