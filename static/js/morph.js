/** Makes `target` like `source` while keeping its elements, and with them focus, scroll and whatever is being typed. */
const keyOf = (node) => node.dataset?.key ?? node.dataset?.action ?? (node.id || null);

export function morph(target, source) {
  if (target.nodeType !== Node.ELEMENT_NODE) {
    if (target.nodeValue !== source.nodeValue) target.nodeValue = source.nodeValue;
    return;
  }
  for (const { name } of [...target.attributes]) {
    if (!source.hasAttribute(name) && name !== "open") target.removeAttribute(name);
  }
  for (const { name, value } of source.attributes) {
    if (target.getAttribute(name) !== value) target.setAttribute(name, value);
  }
  const left = [...target.childNodes];
  const pairs = [...source.childNodes].map((wanted) => {
    const index = left.findIndex((node) => node.nodeName === wanted.nodeName && keyOf(node) === keyOf(wanted));
    return [index < 0 ? null : left.splice(index, 1)[0], wanted];
  });
  for (const node of left) node.remove();
  let at = target.firstChild;
  for (const [kept, wanted] of pairs) {
    if (kept) morph(kept, wanted);
    const node = kept ?? wanted;
    // An element that is moved loses the focus, so the others are moved around it.
    if (node === at || (kept && kept.contains(document.activeElement))) at = node.nextSibling;
    else target.insertBefore(node, at);
  }
}
