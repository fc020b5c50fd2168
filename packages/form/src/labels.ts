/** The text of some labels on one line, less that of the control, which may be inside one. */
export function labelText(labels: Iterable<Node | null | undefined>, control: Element): string {
  const textOf = (node: Node | null | undefined): string => {
    if (!node || node === control) return "";
    return node.contains(control) ? Array.from(node.childNodes, textOf).join("") : (node.textContent ?? "");
  };
  return Array.from(labels, textOf).join(" ").replace(/\s+/g, " ").trim();
}
