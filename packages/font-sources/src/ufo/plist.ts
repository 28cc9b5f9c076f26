/** The few shapes of property list that a UFO's structure is made of. */
import { malformed } from "../files/errors.js";
import { type Element, readXml } from "./xml.js";

function expect(element: Element, name: string): Element {
  if (element.name === name) return element;
  throw malformed(`Expected <${name}>, not <${element.name}>`, element);
}

/** Reads a property list. Errors, those of `read` too, name the file. */
export const readPlist = <T>(path: string, read: (value: Element) => T): T =>
  readXml(path, "plist", ({ root }) => {
    if (root.children.length !== 1) throw malformed("<plist> must hold one value", root);
    return read(root.children[0]);
  });

export const stringIn = (element: Element): string => expect(element, "string").text;

export const arrayIn = (element: Element): Element[] => expect(element, "array").children;

export function dictIn(element: Element): Map<string, Element> {
  const { children } = expect(element, "dict");
  const entries = new Map<string, Element>();
  for (let i = 0; i < children.length; i += 2) {
    const key = expect(children[i], "key");
    if (i + 1 === children.length) throw malformed(`The key "${key.text}" has no value`, key);
    entries.set(key.text, children[i + 1]);
  }
  return entries;
}

/** Each key with what follows it. A lib is free in form, so nothing else about it is checked. */
export const entriesOf = ({ children }: Element) =>
  children.flatMap((key, i): [[Element, Element]] | [] =>
    key.name === "key" && children[i + 1] ? [[key, children[i + 1]]] : [],
  );

export const entryOf = (dict: Element, key: string): Element | undefined =>
  entriesOf(dict).find(([{ text }]) => text === key)?.[1];
