import { sandbox } from "@bezarc/testing/command";
import { folderOf } from "@bezarc/testing/corpus";
import { expect, test } from "vitest";

test("no byte and no message depends on the number of threads", () => {
  const [one, three] = [1, 3].map((threads) => {
    const { run, read, list } = sandbox();
    const line = `font ${folderOf("bootstrap-icons")} -o a.ttf -o a.otf --threads ${threads}`;
    const { status, stderr } = run(line);
    return { status, stderr, files: list().map((name) => [name, read(name).toString("base64")]) };
  });
  expect(one).toMatchObject({ status: 0, stderr: expect.stringContaining("2,078 icons") });
  expect(three).toEqual(one);
});
