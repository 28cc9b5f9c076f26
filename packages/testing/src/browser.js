import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { preview } from "vite";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("No Chromium is on the PATH. Install one, or set CHROMIUM to it.");
  return found;
}

/** Serves a built site on this machine, and opens a browser for it. */
export async function serve(root) {
  const server = await preview({
    root,
    logLevel: "error",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const args = ["--enable-unsafe-swiftshader", "--disable-quic"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  const [url] = server.resolvedUrls.local;
  return {
    /** A page, and the list of its console errors and of its requests to anywhere else. */
    async open(address, options = {}, prepare) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
      const problems = [];
      page.on("console", (entry) => entry.type() === "error" && problems.push(entry.text()));
      page.on("pageerror", (error) => problems.push(String(error)));
      await page.route(
        (target) => target.protocol.startsWith("http") && !target.href.startsWith(url),
        (route) => {
          problems.push(`request to ${route.request().url()}`);
          return route.abort();
        },
      );
      if (prepare) await page.addInitScript(prepare);
      await page.goto(url + address);
      return { page, problems };
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
