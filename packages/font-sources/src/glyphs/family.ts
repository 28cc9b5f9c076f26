/** A Glyphs file or package as a `Family`. */
import { anchorsToKeep, type Bases } from "../anchors.js";
import type { Family, Layer, OpenMaster, SourceDrawing } from "../family.js";
import { naming } from "../files/errors.js";
import { copyFont } from "./copy.js";
import { readDrawing } from "./drawing.js";
import { openFont, type StoredGlyph } from "./font.js";
import { designOf, settingsOf } from "./masters.js";
import { type Role, rolesOf } from "./roles.js";
import { setsOf } from "./sets.js";
import { glyphsWriter } from "./writer.js";

/** The brace layers at one place are one sparse master, whichever master each hangs from. */
const masterNameOf = ({ brace, owner }: Role) => (brace ? `{${brace.join(", ")}}` : owner.name);

/** The layer that a component refers to: the one of the same kind, or else the plainest at that place. */
function counterpart(roles: Role[], master: string, rule: string, colour: string) {
  const here = roles.filter((role) => masterNameOf(role) === master && !role.pole);
  const inColour = here.filter((role) => role.colour === colour);
  const alike = inColour.length > 0 ? inColour : here.filter((role) => !role.colour);
  return alike.find((role) => role.rule === rule) ?? alike.find((role) => !role.rule) ?? alike[0];
}

export function openGlyphs(path: string): Family {
  const font = openFont(path);
  const design = naming(font.info.path, () => ({ ...designOf(font), ...settingsOf(font) }));
  const { axes, unitsPerEm, grid } = design;
  const byId = new Map(design.masters.map((master) => [master.id, master]));
  const places = new Map(
    design.masters.map(({ name, coordinates }) => [
      name,
      { coordinates, glyphs: new Set<string>() },
    ]),
  );
  const roles = new Map<string, Role[]>();
  for (const [name, glyph] of font.glyphs) {
    const own = naming(glyph.file.path, () => rolesOf(glyph, font.format, byId, axes));
    roles.set(name, own);
    for (const role of own) {
      const place = places.get(masterNameOf(role)) ?? {
        coordinates: role.brace ?? [],
        glyphs: new Set(),
      };
      places.set(masterNameOf(role), place);
      place.glyphs.add(name);
    }
  }

  const basesOf = new WeakMap<SourceDrawing, Bases>();
  function read(name: string, role: Role): SourceDrawing {
    const glyph = font.glyphs.get(name) as StoredGlyph;
    const drawing = naming(glyph.file.path, () => readDrawing(font, glyph, role.dict));
    basesOf.set(drawing, (base) => find(base, masterNameOf(role), role.rule, role.colour));
    return drawing;
  }
  function find(name: string, master: string, rule = "", colour = "") {
    const role = counterpart(roles.get(name) ?? [], master, rule, colour);
    return role && read(name, role);
  }

  const spans = axes.map((_, k) => {
    const values = [...places.values()].map(({ coordinates }) => coordinates[k]);
    const least = values.reduce((a, b) => Math.min(a, b));
    return { k, least, length: values.reduce((a, b) => Math.max(a, b)) - least };
  });
  const varying = spans.filter(({ length }) => length > 0);
  const masters = [...places].map(([name, { coordinates, glyphs }], i) => {
    const sparse = i >= design.masters.length;
    return {
      name,
      aliases: [],
      ufo: path,
      layer: sparse ? name : undefined,
      sparse,
      unitsPerEm,
      glyphNames: [...glyphs],
      glyph: (glyph: string) => find(glyph, name),
      position: varying.map(({ k, least, length }) => (coordinates[k] - least) / length),
      location: Object.fromEntries(varying.map(({ k }) => [axes[k], coordinates[k]])),
    } satisfies OpenMaster & Pick<Layer, "location">;
  });
  const byName = new Map(masters.map((master) => [master.name, master]));

  function layerSets(glyph: string): Layer[][] {
    const own = roles.get(glyph) ?? [];
    // Glyphs switches a composite along with its parts, which their contours alone would not do.
    const switchesAlone = (base: string) =>
      roles.get(base)?.some(({ rule }) => rule && own.every((role) => role.rule !== rule));
    const layers = own.map((role) => {
      const master = byName.get(masterNameOf(role)) as (typeof masters)[number];
      const { position, location } = master;
      const drawing = read(glyph, role);
      const kind = [role.colour, role.rule, role.pole].filter(Boolean).join(" ");
      const name = kind ? `${master.name}, layer ${kind}` : master.name;
      const base = (other: string) => {
        const found = switchesAlone(other) ? undefined : basesOf.get(drawing)?.(other);
        return found?.keepsOverlaps ? undefined : found;
      };
      return { role, layer: { master, name, position, location, drawing, base } };
    });
    return setsOf(layers, masters);
  }

  return {
    path,
    masters,
    grid,
    erasesOpenCorners: true,
    layerSets,
    writer: () =>
      glyphsWriter(font.format, (redrawing) =>
        anchorsToKeep(
          redrawing,
          design.propagatesAnchors ? basesOf.get(redrawing.drawing) : undefined,
        ),
      ),
    copy: (files, output) => copyFont(path, font, files, output),
  };
}
