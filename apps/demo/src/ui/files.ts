import { h } from "./dom.js";

const MOST_BYTES = 256 * 2 ** 20;

/** A place to drop files, which is also a button that opens them. */
export function dropZone(
  label: string,
  accept: string,
  take: (files: File[]) => void,
  multiple = false,
) {
  const input = h("input", { type: "file", accept });
  input.multiple = multiple;
  const zone = h("label", { class: "drop" }, label, input);
  const receive = (files: FileList | null | undefined) => files?.length && take([...files]);
  input.addEventListener("change", () => {
    receive(input.files);
    input.value = "";
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    zone.addEventListener(type, (event) => {
      event.preventDefault();
      zone.classList.toggle("over", type === "dragover");
      if (type === "drop") receive(event.dataTransfer?.files);
    });
  }
  return zone;
}

async function collect(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  name: string,
): Promise<Uint8Array<ArrayBuffer>> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) output.terminate();
      else output.enqueue(chunk);
    },
  });
  const bytes = await new Response(stream.pipeThrough(limit)).arrayBuffer().catch(() => undefined);
  if (size > MOST_BYTES) throw new RangeError(`${name} is larger than the limit of 256 MiB`);
  if (!bytes) throw new Error(`${name} is damaged or cannot be read`);
  return new Uint8Array(bytes);
}

export const readBytes = (file: File) => collect(file.stream(), file.name);

/** By the mark, by the zero that comes with a first ASCII character, or as declared. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  return /^\s*<\?xml[^>]*?encoding\s*=\s*["'](?!utf)([^"']+)/i.exec(head)?.[1] ?? "utf-8";
}

/** An SVG file's text, zipped or not, in the encoding that it marks or declares. */
export async function readText(file: File): Promise<string> {
  let bytes = await readBytes(file);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    bytes = await collect(file.stream().pipeThrough(new DecompressionStream("gzip")), file.name);
  }
  const encoding = encodingOf(bytes);
  try {
    // From here on the text is UTF-8, whatever it was.
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.replace(/^(\s*<\?xml[^>]*?encoding\s*=\s*["'])(?!utf-8)[^"']+/i, "$1UTF-8");
  } catch {
    throw new Error(`${file.name} is not text in ${encoding}`);
  }
}

export function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: "application/octet-stream" }),
  );
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
