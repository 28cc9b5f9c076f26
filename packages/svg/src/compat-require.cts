/** `require` gives the function itself, as it does for svg-arc-to-cubic-bezier. */
import compat = require("./compat.js");

const arcToBezier = Object.assign(compat.default, { default: compat.default });

declare namespace arcToBezier {
  type CompatArc = compat.CompatArc;
  type CompatCurve = compat.CompatCurve;
}

export = arcToBezier;
