// Inside the router, a place in the app is a URL on a made-up origin, with no base. Only this file knows how the
// browser and the server spell it.

const ORIGIN = "http://app.invalid";

/** A path that starts with two slashes stays a path. */
export function placeAt(path: string): URL {
  return new URL(ORIGIN + path.replace(/^[/\\]*/, "/"));
}

export function parse(text: string, base: URL | string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** All that follows the origin. It starts with one slash, as two would name a host. */
export function tailOf(url: URL): string {
  return url.pathname.replace(/^\/+/, "/") + url.search + url.hash;
}

/** The place that `to` names, unless it has a scheme or a host. */
export function placeOf(to: string, from: URL): URL | undefined {
  const url = parse(to, from);
  return url?.href.startsWith(`${ORIGIN}/`) ? placeAt(tailOf(url)) : undefined;
}

export interface Addresses {
  /** The place that an address of this origin shows, if it is in the app. */
  read(address: URL, from?: URL): URL | undefined;
  write(place: URL): string;
}

export const hashAddresses: Addresses = {
  // What is no path is a fragment of the present page.
  read: ({ hash }, from = placeAt("")) => (hash[1] === "/" || !hash ? placeAt(hash.slice(1)) : new URL(hash, from)),
  write: (place) => `#${tailOf(place)}`,
};

/** Vite puts its `base` here. With other bundlers, and with none, there is no `env`. */
type Meta = { env?: { BASE_URL?: string } };

/** `page` is what a base such as "./" starts from. */
export function pathAddresses(base = (import.meta as Meta).env?.BASE_URL ?? "", page = ORIGIN): Addresses {
  const prefix = new URL(base, base[0] === "." ? page : ORIGIN).pathname.replace(/\/$/, "");
  return {
    read: (address) =>
      `${address.pathname}/`.startsWith(`${prefix}/`) ? placeAt(tailOf(address).slice(prefix.length)) : undefined,
    write: (place) => prefix + tailOf(place),
  };
}
