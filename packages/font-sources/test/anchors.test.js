import { sandbox } from "@bezarc/testing/command";
import { ufo } from "@bezarc/testing/ufo";
import { expect, test } from "vitest";
import { readSources, roundSources } from "../src/index.ts";

const FILTER = `<plist><dict><key>com.github.googlei18n.ufo2ft.filters</key>
  <array><dict><key>name</key><string>propagateAnchors</string></dict></array></dict></plist>`;
const SQUARE = "0 0 line, 300 0 line, 300 300 line, 0 300 line";

test.each([true, false])("a UFO's composite keeps the anchors that a build gives: %s", (gives) => {
  const { path, read, write } = sandbox(ufo("a.ufo", { base: SQUARE, both: SQUARE }));
  if (gives) write("a.ufo/lib.plist", FILTER);
  const edit = (name, from, to) => {
    const file = `a.ufo/glyphs/${name}.glif`;
    write(file, String(read(file)).replace(from, `${to}$&`));
  };
  edit("base", "<outline>", '<anchor x="150" y="300" name="top"/>');
  edit("both", "</outline>", '<component base="base" xOffset="100" yOffset="100"/>');
  const { files } = roundSources(readSources(path("a.ufo")), { radius: 20, glyphs: ["both"] });
  expect(String(files[0][1]).match(/<(anchor|component) .*?>/g)).toEqual(
    gives ? ['<anchor x="250" y="400" name="top"/>'] : null,
  );
});
