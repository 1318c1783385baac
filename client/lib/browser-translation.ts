import { options } from 'preact';

// The translation of Chrome and Edge replaces each text node by a <font> element. Preact goes on updating the node that
// it made, which is no longer in the page. So before each render its own nodes are put back, and after it the
// translation returns wherever the text has not changed. The browser translates the changed text afresh.

/** For each translated element, the children that Preact gave it. */
const originals = new Map<Node, Node[]>();

/** Moves as few nodes as it can, because an element that is moved loses the focus. */
function arrange(parent: Node, children: readonly Node[]): void {
  for (const child of [...parent.childNodes]) if (!children.includes(child)) child.remove();
  children.forEach((child, i) => {
    if (parent.childNodes[i] !== child) parent.insertBefore(child, parent.childNodes[i] ?? null);
  });
}

/** Works out what each newly translated element held before, by undoing the changes from the last to the first. */
function noteTranslations(records: MutationRecord[]): void {
  const fresh = new Map<Node, Node[]>();
  for (const { target, addedNodes } of records) {
    const isTranslated = [...addedNodes].some(({ nodeName }) => nodeName === 'FONT') && target.nodeName !== 'FONT';
    if (isTranslated && !originals.has(target)) fresh.set(target, [...target.childNodes]);
  }
  for (const { target, addedNodes, removedNodes, previousSibling } of records.reverse()) {
    const children = fresh.get(target)?.filter((child) => ![...addedNodes].includes(child));
    if (!children) continue;
    children.splice(previousSibling ? children.indexOf(previousSibling) + 1 : 0, 0, ...removedNodes);
    fresh.set(target, children);
  }
  for (const [parent, children] of fresh) originals.set(parent, children);
}

export function renderDespiteTranslation(): void {
  const observer = new MutationObserver(noteTranslations);
  observer.observe(document.body, { childList: true, subtree: true });
  const renderOnOwnNodes = (render: () => void): void => {
    noteTranslations(observer.takeRecords());
    const before = [...originals].map(([parent, own]) => {
      const translated = [...parent.childNodes];
      arrange(parent, own);
      return { parent, own, translated, texts: own.map(({ nodeValue }) => nodeValue) };
    });
    render();
    for (const { parent, own, translated, texts } of before) {
      const now = [...parent.childNodes];
      const same = now.length === own.length && now.every((node, i) => node === own[i] && node.nodeValue === texts[i]);
      if (same && parent.isConnected) arrange(parent, translated);
      else originals.delete(parent);
    }
    observer.takeRecords();
  };
  options.debounceRendering = (render) => queueMicrotask(() => renderOnOwnNodes(render));
}
