/** Whether a MathML element is an `annotation-xml` whose children are HTML. */
export function isHtmlAnnotation(element: Pick<Element, "localName" | "getAttribute">): boolean {
  return (
    element.localName === "annotation-xml" &&
    /^(text\/html|application\/xhtml\+xml)$/i.test(element.getAttribute("encoding") ?? "")
  );
}
