import type { Command } from "commander";
import { examples, number } from "./shared.js";

export function addAudit(program: Command): void {
  program
    .command("audit")
    .description("find the circular arcs in a font and measure their curvature errors")
    .argument("<font>", "an OTF, TTF, WOFF or WOFF2 file, or - for standard input")
    .option("--top <n>", "how many glyphs to list", number, 15)
    .option("--json", "print every glyph and arc as JSON")
    .addHelpText("after", examples("bezarc audit Inter.otf", "bezarc audit icons.woff2 --json"))
    .action(async (font, flags) => (await import("../commands/audit.js")).run(font, flags));
}
