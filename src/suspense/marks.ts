// How the part of a Suspense looks in the server's HTML. It stands between two comments, which hydration removes:
//   <!--w=ID RESULTS-->children<!--/w ID -->   It is complete.
//   <!--w?ID -->fallback<!--/w ID -->          The children come later in the stream, in an element of their own.
//   <!--w!ID -->fallback<!--/w ID -->          The client must load the children.

export const COMPLETE = "=";
export const COMING = "?";
export const LEFT_TO_CLIENT = "!";

export type PartState = typeof COMPLETE | typeof COMING | typeof LEFT_TO_CLIENT;

/** On the hidden element that brings a part. Its last child holds the part, inside the elements that a parser needs. */
export const PART_ATTRIBUTE = "data-w-part";
/** On the empty templates around the fallback of a part that is coming. Unlike comments, a selector finds them. */
export const FROM_ATTRIBUTE = "data-w-from";
export const TO_ATTRIBUTE = "data-w-to";

/** The key of a symbol on the document: the functions, by id, that take the parts which a hydrated root waits for. */
export const RECEIVERS = "whack-ds.parts";

export function startMark(state: PartState, id: string, results = ""): string {
  return `w${state}${id} ${results}`;
}

export function endMark(id: string): string {
  return `/w ${id} `;
}

export function readStartMark(node: Node): { state: PartState; id: string; results: string } | undefined {
  const match = node.nodeType === node.COMMENT_NODE && /^w([=?!])(\S+) (.*)/s.exec(node.nodeValue!);
  return match ? { state: match[1] as PartState, id: match[2], results: match[3] } : undefined;
}
