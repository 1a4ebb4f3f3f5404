import { Part } from "../dom/part.js";

export type Binary = Blob | ArrayBuffer | ArrayBufferView;

/** Goes by the tag rather than `instanceof`, which fails for values from another window. */
export function isBinary(value: unknown): value is Binary {
  return ArrayBuffer.isView(value) || /^\[object (Blob|File|ArrayBuffer)]$/.test(Object.prototype.toString.call(value));
}

function bytesOf(binary: Binary): Uint8Array | undefined {
  if (ArrayBuffer.isView(binary)) return new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength);
  return "byteLength" in binary ? new Uint8Array(binary) : undefined;
}

/** Browsers recognize raster images by their content, but SVG only by its type. */
function mediaType(bytes: Uint8Array): string {
  return /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 256))) ? "image/svg+xml" : "application/octet-stream";
}

/** For places without object URLs. A Blob cannot be read at once, so it has none. */
export function dataUrl(binary: Binary): string | undefined {
  const bytes = bytesOf(binary);
  if (!bytes) return undefined;
  return `data:${mediaType(bytes)};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

interface ObjectUrl {
  url: string;
  /** A Blob, or a copy of the bytes, by which a change in place is noticed. */
  content: Blob | Uint8Array;
  holders: number;
}

/** Hosts that are given the same value share one URL, and so one decoded image. */
const sharedUrls = /* @__PURE__ */ new WeakMap<Binary, ObjectUrl>();

function holds({ content, holders }: ObjectUrl, binary: Binary): boolean {
  if (holders === 0) return false;
  const bytes = bytesOf(binary);
  if (!bytes || !ArrayBuffer.isView(content)) return content === binary;
  return content.length === bytes.length && content.every((byte, index) => byte === bytes[index]);
}

function createUrl(binary: Binary): ObjectUrl {
  const copy = bytesOf(binary)?.slice();
  const blob = copy ? new Blob([copy], { type: mediaType(copy) }) : (binary as Blob);
  const created = { url: URL.createObjectURL(blob), content: copy ?? blob, holders: 0 };
  sharedUrls.set(binary, created);
  return created;
}

/** The object URLs that one render of a host needs. Each is revoked when its last holder lets go. */
export class ObjectUrls extends Part {
  private readonly held: ObjectUrl[] = [];

  /** Keeps the URL that `previous` had for the same content, so that the image does not load again. */
  acquire(binary: Binary, previous: ObjectUrls | undefined): string {
    const candidates = [sharedUrls.get(binary), ...(previous?.held ?? [])];
    const entry = candidates.find((candidate) => candidate && holds(candidate, binary)) ?? createUrl(binary);
    entry.holders++;
    this.held.push(entry);
    return entry.url;
  }

  release(): void {
    for (const entry of this.held.splice(0)) {
      if (--entry.holders === 0) URL.revokeObjectURL(entry.url);
    }
  }
}
