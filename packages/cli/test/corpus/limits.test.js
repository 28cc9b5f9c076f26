import { truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DOT, sandbox, svg } from "@bezarc/testing/command";
import { describe, expect, test } from "vitest";

describe("each limit is refused by name, under a cap on memory and time", () => {
  const capped = (megabytes) => ({
    prefix: [process.execPath, `--max-old-space-size=${megabytes}`],
    timeout: 60_000,
  });
  const laughs = Array.from(
    { length: 20 },
    (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(9)}">`,
  );
  const uses = Array.from(
    { length: 20 },
    (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(9)}</g>`,
  );
  const chain = Array.from({ length: 600 }, (_, i) => `<use id="u${i + 1}" href="#u${i}"/>`);
  const star = Array.from({ length: 2001 }, (_, i) =>
    [Math.cos(3.1 * i), Math.sin(3.1 * i)].map((v) => 12 + 11 * v).join(" "),
  );
  const specks = Array.from(
    { length: 1000 },
    (_, i) => `M${(i % 40) / 2} ${Math.floor(i / 40) / 2}h.2v.2h-.2z`,
  );

  test.each([
    ["svg", () => Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(2 ** 20)))), "256 MiB"],
    ["svg", () => svg("<g>".repeat(1e5)), "512"],
    ["svg", () => svg("<g/>".repeat(2e6)), "1,000,000 elements", 1024],
    ["svg", () => `<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs.join("")}]>${svg("&e20;")}`, "16 MiB"],
    ["svg", () => `<!DOCTYPE svg [<!ENTITY e "&e;">]>${svg("&e;")}`, "32"],
    ["svg --tolerance 1e-40", () => DOT, "65,536 pieces"],
    [
      "font",
      () => svg(`<defs><g id="g0"/>${uses.join("")}</defs><use href="#g20"/>`),
      "100,000 elements",
    ],
    ["font", () => svg(`<defs>${chain.join("")}</defs><use href="#u600"/>`), "512"],
    ["font", () => svg(`<path d="M0 0${"l1 1".repeat(1e5)}"/>`), "20,000 segments"],
    ["font", () => svg(`<path d="M${star.join(" ")}"/>`), "50,000 times"],
    ["font", () => svg('<circle r="1e5"/>'.repeat(200)), "500,000 points", 512],
    ["font", () => svg('<circle r="1e99"/>'), "1e9 units"],
    ["font", () => svg(`<path d="${specks.join("")}"/>`), "3,400"],
    ["font", () => '<svg viewBox="0 0 99 1"/>', "27 times"],
  ])("%s (%#)", (command, content, limit, megabytes = 128) => {
    const { run } = sandbox({ "in/a.svg": content() });
    const result = run(`${command} in -o out.otf`, capped(megabytes));
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`limit of ${limit}`),
    });
  });

  test.each(["svg", "audit"])("%s of a file over 256 MiB", (command) => {
    const { run, path } = sandbox({ big: "" });
    truncateSync(path("big"), 2 ** 28 + 1);
    expect(run(`${command} big`, capped(128))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("limit of 256 MiB"),
    });
  });
});
