/** From the spaces of CSS Color 4 to sRGB, with channels from 0 to 1. The figures are the spec's. */

type Channels = number[];

interface Space {
  /** What 100% stands for in each channel. */
  wholes: Channels;
  toRgb(channels: Channels): Channels;
}

const times = (rows: Channels[], [x, y, z]: Channels) =>
  rows.map(([a, b, c]) => a * x + b * y + c * z);

const encoded = (linear: Channels) =>
  linear.map((value) => (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055));

const decoded = (rgb: Channels) =>
  rgb.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));

const power = (exponent: number) => (channels: Channels) =>
  channels.map((value) => Math.max(value, 0) ** exponent);

/** Each maps a space's linear channels to those of sRGB. */
// biome-ignore format: a matrix a line
const TO_SRGB = {
  p3: [[1.2249, -0.2249, 0], [-0.0421, 1.0421, 0], [-0.0196, -0.0786, 1.0983]],
  a98: [[1.3984, -0.3984, 0], [0, 1, 0], [0, -0.0429, 1.0429]],
  prophoto: [[2.0344, -0.7276, -0.3067], [-0.2288, 1.2317, -0.0029], [-0.0086, -0.1533, 1.1618]],
  rec2020: [[1.6605, -0.5876, -0.0728], [-0.1246, 1.1329, -0.0083], [-0.0182, -0.1006, 1.1187]],
  d65: [[3.241, -1.5374, -0.4986], [-0.9692, 1.876, 0.0416], [0.0556, -0.204, 1.057]],
  d50: [[3.1341, -1.6174, -0.4907], [-0.9788, 1.9163, 0.0334], [0.072, -0.229, 1.4054]],
  cones: [[4.0767, -3.3077, 0.231], [-1.2684, 2.6098, -0.3413], [-0.0042, -0.7034, 1.7076]],
};
// biome-ignore format: a matrix a line
const OKLAB_TO_CONES = [[1, 0.3963, 0.2158], [1, -0.1056, -0.0639], [1, -0.0895, -1.2915]];
const D50_WHITE = [0.9643, 1, 0.8251];

function fromOklab(lab: Channels): Channels {
  const cones = times(OKLAB_TO_CONES, lab).map((root) => root ** 3);
  return encoded(times(TO_SRGB.cones, cones));
}

function fromLab([lightness, a, b]: Channels): Channels {
  const y = (lightness + 16) / 116;
  const xyz = [y + a / 500, y, y - b / 200].map(
    (root, i) => D50_WHITE[i] * (root > 6 / 29 ? root ** 3 : (116 * root - 16) / 903.3),
  );
  return encoded(times(TO_SRGB.d50, xyz));
}

function fromPolar([lightness, chroma, hue]: Channels): Channels {
  const angle = (hue * Math.PI) / 180;
  return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)];
}

/** A pure hue, with its channels spread between two bounds. */
const hueBetween = (hue: number, low: number, high: number) =>
  [0, 120, 240].map((primary) => {
    const apart = Math.abs(((((hue - primary) % 360) + 540) % 360) - 180);
    return low + (high - low) * Math.min(Math.max(2 - apart / 60, 0), 1);
  });

function fromHsl([hue, saturation, lightness]: Channels): Channels {
  const reach = (saturation * Math.min(lightness, 100 - lightness)) / 100;
  return hueBetween(hue, (lightness - reach) / 100, (lightness + reach) / 100);
}

function fromHwb([hue, white, black]: Channels): Channels {
  const whole = Math.max(white + black, 100);
  return hueBetween(hue, white / whole, 1 - black / whole);
}

const UNIT = [1, 1, 1];

const linear = (matrix: Channels[], decode = (channels: Channels) => channels): Space => ({
  wholes: UNIT,
  toRgb: (channels) => encoded(times(matrix, decode(channels))),
});

export const SPACES = new Map<string, Space>([
  ["rgb", { wholes: [255, 255, 255], toRgb: (rgb) => rgb.map((value) => value / 255) }],
  ["hsl", { wholes: [360, 100, 100], toRgb: fromHsl }],
  ["hwb", { wholes: [360, 100, 100], toRgb: fromHwb }],
  ["lab", { wholes: [100, 125, 125], toRgb: fromLab }],
  ["lch", { wholes: [100, 150, 360], toRgb: (lch) => fromLab(fromPolar(lch)) }],
  ["oklab", { wholes: [1, 0.4, 0.4], toRgb: fromOklab }],
  ["oklch", { wholes: [1, 0.4, 360], toRgb: (lch) => fromOklab(fromPolar(lch)) }],
  ["srgb", { wholes: UNIT, toRgb: (rgb) => rgb }],
  ["srgb-linear", { wholes: UNIT, toRgb: encoded }],
  ["display-p3", linear(TO_SRGB.p3, decoded)],
  ["a98-rgb", linear(TO_SRGB.a98, power(563 / 256))],
  ["prophoto-rgb", linear(TO_SRGB.prophoto, power(1.8))],
  ["rec2020", linear(TO_SRGB.rec2020, power(2.4))],
  ["xyz", linear(TO_SRGB.d65)],
  ["xyz-d65", linear(TO_SRGB.d65)],
  ["xyz-d50", linear(TO_SRGB.d50)],
]);
