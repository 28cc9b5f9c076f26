/** What drawing programs store beside a path's data, and would draw its old shape from. */
import type { Element } from "./element.js";

/** By a word in the address of their namespace. */
const RECIPES: [RegExp, RegExp][] = [
  [
    /inkscape\.org\/namespaces/,
    /^(original(-d)?|path-effect|flatsided|rounded|randomized|radius|href|connector-(type|curvature)|connection-(start|end)(-point)?)$/,
  ],
  [
    /sodipodi/,
    /^(type|nodetypes|original|sides|[cr][xy]|r[12]|arg[12]|start|end|open|arc-type|expansion|revolution|radius|argument|t0)$/,
  ],
  [/boxy-svg/, /^shape$/],
];

/** A snippet may lack the declarations of these. */
const USUAL: Record<string, string | undefined> = {
  inkscape: "http://www.inkscape.org/namespaces/inkscape",
  sodipodi: "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd",
};

/** The names of the attributes that go stale once an element's outline changes. */
export const recipeOf = ({ attributes, namespaces }: Element): string[] =>
  Object.keys(attributes).filter((name) => {
    const [prefix, local] = name.split(":");
    if (local === undefined) return false;
    const address = `${namespaces[prefix] ?? USUAL[prefix]}`;
    return RECIPES.some(([editor, names]) => editor.test(address) && names.test(local));
  });

/** Whether an editor draws the element anew from a group around it, as with an effect or a 3D box. */
export const isDrawnByGroup = ({ parent }: Element): boolean =>
  parent !== undefined &&
  (recipeOf(parent).some((name) => /:(path-effect|type)$/.test(name) && parent.attributes[name]) ||
    isDrawnByGroup(parent));
