/** The packages as users get them, in folders outside the checkout. */
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serve } from "../../packages/testing/src/browser.js";
import { sandbox } from "../../packages/testing/src/command.js";
import { folderOf } from "../../packages/testing/src/corpus.js";
import { ufo } from "../../packages/testing/src/ufo.js";
import { manifestOf, root } from "../../scripts/pnpm.js";
import { expectReleased } from "./released.js";
import { blocksIn, sh, TSC } from "./support.js";

const packages = readdirSync(`${root}packages`).filter(
  (name) => !manifestOf(`packages/${name}`).private,
);
const { version } = manifestOf("packages/cli");
const scratch = mkdtempSync(join(tmpdir(), "bezarc-"));
const HOSTS = "three@0.187 paper@0.17 opentype.js@2 svgo@4 d3-shape@3";
const TYPES = "@types/three@0.187 @types/opentype.js@1 @types/d3-shape@3 @types/node@20";
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function project(name, wanted) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  cpSync(`${root}docs/examples`, join(folder, "docs/examples"), { recursive: true });
  sh(`npm install --no-audit --no-fund ${wanted} ${HOSTS} ${TYPES}`, folder);
  return folder;
}

/** Uses every adapter, in Node and in a browser alike, and as TypeScript too. */
const TOUR = `
import { solve } from "@bezarc/core";
import { buildIconFont } from "@bezarc/iconfont";
import { GlyphPen } from "@bezarc/opentype";
import { paperArcs } from "@bezarc/paper";
import { unarc } from "@bezarc/svg";
import arcToBezier from "@bezarc/svg/compat";
import { arcCurveThrough } from "@bezarc/three";
import paper from "paper";
import { Vector3 } from "three";

paper.setup(new paper.Size(1, 1));
const pen = new GlyphPen();
pen.arc(0, 0, 100, 0, Math.PI);
const icons = [{ name: "dot", svg: '<svg viewBox="0 0 4 4"><circle cx="2" cy="2" r="1"/></svg>' }];
const fonts = [await buildIconFont(icons), await buildIconFont(icons, { format: "woff2" })];
export const result = [
  solve(Math.PI / 2).curvatureError.toFixed(4),
  unarc("M0 0a1 1 0 0 1 1 1", { precision: 2 }),
  arcToBezier({ px: 0, py: 0, cx: 2, cy: 0, rx: 1, ry: 1 }).length,
  arcCurveThrough(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(-1, 0, 0)).curves.length,
  paperArcs(paper).circle({ center: [0, 0], radius: 1 }).segments.length,
  pen.toPath().getBoundingBox().y2,
  ...fonts.map(({ font }) => String.fromCharCode(...font.subarray(0, 4))),
].join();
`;
const EXPECTED = "0.0116,M0 0c.55 0 1 .45 1 1,2,2,4,100,OTTO,wOF2";

const REQUIRE = `
import arcToBezier = require("@bezarc/svg/compat");

const arc: arcToBezier.CompatArc = { px: 0, py: 0, cx: 2, cy: 0, rx: 1, ry: 1 };
console.log(arcToBezier(arc).length, arcToBezier.default(arc).length);
`;

const SOURCES = `
import { readSources } from "@bezarc/ufo";

const [{ segments }] = readSources(process.argv[2]).masters[0].glyph("v").contours;
const lines = segments.filter(({ length }) => length === 4).length;
console.log(lines, "lines,", segments.length > lines ? "and curves" : "and no curve");
`;

/** `rename` turns the packages' names into those that this install has. */
function worksWhenInstalled(install, documents, rename = (code) => code) {
  const code = rename(TOUR);
  // Examples import by the names of the git install.
  const imported = (example) =>
    rename(
      example
        .replaceAll('"bezarc"', '"bezarc/core"')
        .replaceAll('"bezarc/', '"@bezarc/')
        .replace(/"@bezarc\/(adapter|internal)/g, '"@bezarc/core/$1'),
    );
  let folder;
  beforeAll(() => {
    folder = install();
    for (const file of ["tour.js", "tour.ts"]) writeFileSync(join(folder, file), code);
  }, 900_000);

  test("in Node", () => {
    expect(
      sh(`node -e 'import("./tour.js").then(({ result }) => console.log(result))'`, folder).trim(),
    ).toBe(EXPECTED);
    expect(sh("npx --no bezarc -- --version", folder).trim()).toBe(version);
  });

  test("under the type checker", () => {
    expect(sh(`${TSC} tour.ts`, folder)).toBe("");
    writeFileSync(join(folder, "wrong.ts"), code.replace("precision: 2", 'precision: "2"'));
    expect(sh(`${TSC} wrong.ts || true`, folder)).toMatch(
      /^wrong.ts.*'string' is not assignable to type 'number'.\n$/,
    );
  });

  test("with every released export", () => expectReleased(folder, rename));

  test("on font sources, as a library and as the command", () => {
    const { path } = sandbox(ufo("a.ufo", { v: "0 0 line, 400 0 line, 200 500 line" }));
    sh(`npx --no -- bezarc corners "${path("a.ufo")}" --radius 20 --in-place`, folder);
    writeFileSync(join(folder, "sources.js"), rename(SOURCES));
    expect(sh(`node sources.js "${path("a.ufo")}"`, folder)).toBe("3 lines, and curves\n");
  });

  test("with worker threads, which change no byte of a font", () => {
    const [one, two] = [1, 2].map((threads) => {
      const line = `bezarc font "${folderOf("feather-icons")}" -o a.ttf --threads ${threads}`;
      return sh(`npx --no -- ${line} 2>&1 && sha256sum a.ttf`, folder);
    });
    expect(one).toContain("a.ttf: 287 icons");
    // A worker that cannot start adds a warning, and the main thread does its share.
    expect(two).toBe(one);
  });

  test("where require gives the stand-in's function", () => {
    writeFileSync(join(folder, "required.cts"), rename(REQUIRE));
    expect(sh(`${TSC} --noEmit false required.cts && node required.cjs`, folder)).toBe("2 2\n");
  });

  test("through a Vite build, in a browser", async () => {
    const script = 'import { result } from "./tour.js"; document.title = result;';
    writeFileSync(
      join(folder, "index.html"),
      `<link rel="icon" href="data:,"><script type="module">${script}</script>`,
    );
    sh(`${root}node_modules/.bin/vite build`, folder);
    const site = await serve(folder);
    try {
      const { page, problems } = await site.open("");
      await expect.poll(() => problems.join() || page.title(), { timeout: 60_000 }).toBe(EXPECTED);
    } finally {
      await site.close();
    }
  });

  const withExamples = documents.filter((file) =>
    /^(```[jt]s|npx bezarc)/m.test(readFileSync(root + file, "utf8")),
  );
  test.each(withExamples)("every example in %s runs", (file) => {
    // Other shell blocks install, test or serve, and other tests run those.
    const commands = blocksIn(root + file, "sh")
      .flatMap((block) => block.split("\n"))
      .filter((line) => /^(cat .*\| )?npx bezarc /.test(line));
    for (const line of commands)
      expect(sh(`(${line.replace("npx ", "npx --no -- ")}) 2>&1`, folder)).not.toBe("");
    const examples = ["js", "ts"].flatMap((loader) =>
      blocksIn(root + file, loader).map((example) => [example, loader]),
    );
    for (const [example, loader] of examples) {
      writeFileSync(join(folder, "example.js"), transformSync(imported(example), { loader }).code);
      // A comment after console.log says what it prints.
      const promised = [...example.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(
        ([, text]) => `${text}\n`,
      );
      expect(sh("node example.js", folder)).toBe(promised.join(""));
    }
  });

  test("every example compiles as strict TypeScript", () => {
    mkdirSync(join(folder, "examples"));
    for (const file of documents) {
      for (const [i, example] of blocksIn(root + file, "[jt]s").entries()) {
        writeFileSync(
          join(folder, `examples/${file.replaceAll("/", "-")}-${i + 1}.ts`),
          imported(example),
        );
      }
    }
    expect(sh(`${TSC} --types node examples/*.ts`, folder)).toBe("");
  });
}

describe("the tarballs", () => {
  const tarballs = join(scratch, "tarballs");
  const install = () => {
    sh(`npm run tarballs -- "${tarballs}"`, root);
    return project("from-tarballs", `"${tarballs}"/*.tgz`);
  };
  worksWhenInstalled(
    install,
    packages.map((name) => `packages/${name}/README.md`),
  );

  test.each(packages)("%s passes publint and attw", (name) => {
    const tarball = join(tarballs, `bezarc-${name}-${version}.tgz`);
    expect(sh(`tar -tf "${tarball}"`)).toMatch(/package\/LICENSE\n/);
    sh(`node_modules/.bin/publint run "${tarball}" --strict`, root);
    sh(`node_modules/.bin/attw "${tarball}" --profile esm-only`, root);
  });

  test("ufo's works with only core's beside it, with types", () => {
    const wanted = ["core", "ufo"].map((name) => `"${tarballs}/bezarc-${name}-${version}.tgz"`);
    const folder = project("ufo-alone", wanted.join(" "));
    expect(readdirSync(join(folder, "node_modules/@bezarc"))).toEqual(["core", "ufo"]);
    const code = `import { readSources } from "@bezarc/ufo";
      console.log(readSources("docs/examples/Trial.glyphs").masters[0].name);`;
    writeFileSync(join(folder, "a.ts"), code);
    expect(sh(`${TSC} --noEmit false a.ts && node a.js`, folder)).toBe("Light\n");
  });

  test("the command's works alone, and has the licences of what it bundles", () => {
    const folder = project("command-alone", `"${join(tarballs, `bezarc-cli-${version}.tgz`)}"`);
    expect(readdirSync(join(folder, "node_modules/@bezarc"))).toEqual(["cli"]);
    sh("npx bezarc font docs/examples/icons -o icons.woff2 --threads 2", folder);
    expect(sh("npx bezarc audit icons.woff2", folder)).toContain("circular arcs");
    expect(sh("cat node_modules/@bezarc/cli/dist/bundle/NOTICE", folder)).toContain(
      "css-tree (MIT)",
    );
  });
});

describe("the repository, as of its last commit", () => {
  const documents = [
    "README.md",
    ...readdirSync(`${root}docs`)
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  worksWhenInstalled(
    () => project("from-git", `"git+file://${root}"`),
    documents,
    (code) => code.replace(/"@bezarc(\/core)?/g, '"bezarc'),
  );

  test("converts a file from a fresh clone, and changesets can version it", () => {
    const clone = join(scratch, "clone");
    sh(`git clone -q "${root}" "${clone}"`);
    const [command] = readFileSync(`${root}README.md`, "utf8").match(/^npm run bezarc .*$/m);
    expect(sh(command, clone)).toMatch(/^<svg .*<\/svg>\n$/s);
    expect(sh("npm run bezarc -- svg badge.svg", join(clone, "docs/examples"))).toBe(
      sh(command, clone),
    );

    const program = join(clone, "packages/cli/src/program.ts");
    writeFileSync(program, readFileSync(program, "utf8").replace("Replace arcs", "Edited arcs"));
    expect(sh("npm run bezarc -- --help", clone)).toContain("Edited arcs");

    writeFileSync(
      join(clone, ".changeset/trial.md"),
      '---\n"@bezarc/core": minor\n---\n\nA trial.\n',
    );
    const next = `0.${Number(version.split(".")[1]) + 1}.0`;
    sh("npm run version-packages", clone);
    for (const folder of [".", ...packages.map((name) => `packages/${name}`)]) {
      expect(JSON.parse(readFileSync(join(clone, folder, "package.json"))).version).toBe(next);
    }
  }, 900_000);
});

test("the root depends on all that the packages do, and has their version", () => {
  const needed = Object.assign(
    {},
    ...packages.map((name) => manifestOf(`packages/${name}`).dependencies),
  );
  expect(manifestOf(".")).toMatchObject({ version });
  expect(manifestOf(".").dependencies).toEqual(needed);
});
