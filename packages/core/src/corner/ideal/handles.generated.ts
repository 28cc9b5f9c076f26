// Written by `npm run tables`. Do not edit.

/** A quartic transition's two handles over its length, as polynomials in α², up to 45°. */
export const QUARTIC_HANDLES = [
  [0.26712, 0.01660, -0.00423],
  [0.23170, -0.00274, 0.00089],
];
