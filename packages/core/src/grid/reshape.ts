/** Treats each corner of a glyph in every master or in none, and as well as the grid can show it. */
import type { Reshaped } from "../corner/legs.js";
import { isBezier, startOf } from "../outline/segment.js";
import { draftOf, type Origin, replacementsOf } from "./draft.js";
import { cornerLinks } from "./place/corner-links.js";
import type { GlyphEdit, GlyphMasters, Obstacle, Replacements } from "./place/links.js";
import { type Corner, gradesIn, isSmooth, sidesShown } from "./place/showing.js";
import type { GridSettings } from "./settings.js";

/** Where the masters should share a corner. */
interface Place extends Origin {
  contour: number;
}

export const keyOf = ({ contour, first, count }: Place): string => `${contour} ${first} ${count}`;

/** What one master gives up at each place: its transitions, or the whole corner. */
type Concessions = Map<string, "plain" | "none">;

/** An operation on corners. */
export interface Reshaping {
  /** Does it on one master, as far as the concessions allow. */
  run(master: number, concessions: Concessions): Reshaped[];
  /** Why a master has no corner at a place where another has one. */
  whyNot(master: number, place: Place): string;
}

interface Shared extends Place {
  /** By master, with a gap where one lacks it. */
  corners: Corner[];
}

function sharedCorners(results: Reshaped[], contour: number): Shared[] {
  const found = new Map<string, Shared>();
  for (const [master, { segments, origins = [] }] of results.entries()) {
    for (const [i, { first, count }] of origins.entries()) {
      if (isBezier(segments[i])) continue;
      const key = keyOf({ contour, first, count });
      const shared = found.get(key) ?? {
        contour,
        first,
        count,
        corners: new Array(results.length),
      };
      shared.corners[master] = segments[i] as Corner;
      found.set(key, shared);
    }
  }
  return [...found.values()].sort((a, b) => a.first - b.first);
}

const COARSE = "the grid is too coarse for it";

/** One glyph's way to corners that all its masters can have. Each round gives something up, or is the last. */
export class Reshaper {
  readonly #left: Obstacle[] = [];
  readonly #concessions: Concessions[];
  /** The result for each master, unless it has conceded since. */
  readonly #results: (Reshaped[] | undefined)[] = [];

  constructor(
    readonly masters: GlyphMasters,
    readonly reshaping: Reshaping,
    readonly settings: GridSettings,
  ) {
    this.#concessions = masters.map(() => new Map());
  }

  edit(): GlyphEdit {
    const { masters } = this;
    const done = new Map<number, { places: Shared[]; replacements: Replacements[] }>();
    while (done.size < masters[0].length) {
      const results = this.#concessions.map((concessions, m) => {
        this.#results[m] ??= this.reshaping.run(m, concessions);
        return this.#results[m];
      });
      for (const contour of masters[0].keys()) {
        if (done.has(contour)) continue;
        const own = results.map((each) => each[contour]);
        const places = sharedCorners(own, contour);
        const replacements = places.length > 0 ? this.#attempt(places, own) : [];
        if (replacements)
          done.set(contour, { places: replacements.length > 0 ? places : [], replacements });
      }
    }
    const places = masters[0].flatMap((_, i) => done.get(i)?.places ?? []);
    const isPlain = (place: Place) => this.#concessions.some((own) => own.has(keyOf(place)));
    return {
      replacements: masters.map((own, m) => own.map((_, i) => done.get(i)?.replacements[m] ?? [])),
      treated: places.map((place) => this.#siteOf(place, 0)),
      plain: places.filter(isPlain).length,
      left: this.#left,
    };
  }

  /** Undefined if something was conceded, which changes the room that the other corners have. */
  #attempt(places: Shared[], results: Reshaped[]): Replacements[] | undefined {
    const { masters, settings } = this;
    const links = places.map((place) => this.#linksAt(place));
    if (places.every((place) => this.#concessions[0].get(keyOf(place)) === "none")) return [];
    if (!links.every((each) => each !== undefined)) return undefined;
    const drafts = results.map((result, m) => {
      const own = links.map((each) => each[m]);
      return draftOf(masters[m][places[0].contour], result, places, own, settings);
    });
    const grades = drafts.map((draft, m) =>
      gradesIn(
        draft,
        places.map(({ corners }) => corners[m]),
        settings,
      ),
    );
    const settled = places.map((place, i) => {
      const own = grades.map((each) => each[i]);
      const failing = [...own.keys()].filter((m) => own[m] !== "good");
      const smooth = failing.filter((m) => isSmooth(place.corners[m]));
      if (smooth.length > 0) return this.#concede(place, smooth);
      // A tiny arc in a hairline master is no reason to leave the bold ones sharp.
      const tolerable = own.includes("good") && !own.includes("lost");
      return (
        tolerable || this.#giveUp(place, own.includes("lost") ? own.indexOf("lost") : 0, COARSE)
      );
    });
    if (!settled.every(Boolean)) return undefined;
    return replacementsOf(drafts, places, settings.fit.pieces !== undefined);
  }

  #linksAt(place: Shared) {
    const { corners, count } = place;
    const all = [...this.masters.keys()];
    const lacking = all.find((m) => !corners[m]);
    if (lacking !== undefined)
      return this.#giveUp(place, lacking, this.reshaping.whyNot(lacking, place));
    // An arc that was there can do with one transition, and a new corner needs both.
    const hidden = all.filter((m) => {
      const corner = corners[m];
      const shown = isSmooth(corner) ? sidesShown(corner, this.settings) : [true];
      return count > 0 ? !shown.includes(true) : shown.includes(false);
    });
    if (hidden.length > 0) return this.#concede(place, hidden);
    const links = cornerLinks(corners, this.settings);
    return (
      links ??
      this.#concede(
        place,
        all.filter((m) => isSmooth(corners[m])),
      )
    );
  }

  /** A new corner becomes a plain arc in some masters. An old arc stays in all. */
  #concede(place: Shared, masters: number[]): undefined {
    const again = masters.some((m) => this.#concessions[m].has(keyOf(place)));
    if (place.count > 0 || again) return this.#giveUp(place, masters[0], COARSE);
    for (const m of masters) {
      this.#concessions[m].set(keyOf(place), "plain");
      this.#results[m] = undefined;
    }
  }

  #giveUp(place: Shared, master: number, reason: string): undefined {
    for (const [m, own] of this.#concessions.entries()) {
      own.set(keyOf(place), "none");
      if (place.corners[m]) this.#results[m] = undefined;
    }
    this.#left.push({ ...this.#siteOf(place, master), master, reason });
  }

  #siteOf({ contour, first }: Place, master: number) {
    return { contour, point: startOf(this.masters[master][contour].segments[first]) };
  }
}
