// Shows the signs that unseen.ts finds, and keeps the list of the content's styles current for the frame.
import { type MarkupElement, schema } from "inkframe/document";
import type { Node } from "prosemirror-model";
import { type EditorState, Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";
import { Decoration, DecorationSet, type EditorView } from "prosemirror-view";
import { type Sign, unseenIn } from "./unseen.js";

interface Shown {
  readonly decorations: DecorationSet;
  readonly styles: readonly MarkupElement[];
}

const key = new PluginKey<Shown>("signs");

/** Documents without styles share it, so that loading one after another does not restyle the frame. */
const NO_STYLES: readonly MarkupElement[] = [];

/** The `style` elements in the content. It is the same array until they change. */
export const stylesIn = (state: EditorState): readonly MarkupElement[] => key.getState(state)?.styles ?? NO_STYLES;

function widgetFor(doc: Node, signs: readonly Sign[]): Decoration {
  const { pos, kind, follows } = signs[0] as Sign;
  const text = signs.map((sign) => sign.text).join(" ");
  const { parent } = doc.resolve(pos - 1);
  const place = parent.inlineContent ? "text" : parent.type === schema.nodes.table ? "rows" : "blocks";
  const draw = ({ dom }: EditorView): HTMLElement => {
    const sign = dom.ownerDocument.createElement("inkframe-sign");
    Object.assign(sign.dataset, { kind, place });
    sign.appendChild(dom.ownerDocument.createElement(kind === "tag" ? "inkframe-tag" : "span")).append(text);
    return sign;
  };
  return Decoration.widget(pos - 1, draw, { side: follows ? -1 : 0, key: `${kind} ${place} ${text}` });
}

function find(doc: Node, previous = NO_STYLES): Shown {
  const { signs, styles } = unseenIn(doc);
  const groups = new Map<string, Sign[]>();
  for (const sign of signs) {
    const name = `${sign.pos} ${sign.kind} ${sign.follows}`;
    groups.set(name, [...(groups.get(name) ?? []), sign]);
  }
  const widgets = Array.from(groups.values(), (group) => widgetFor(doc, group));
  const isSame = styles.length === previous.length && styles.every((style, index) => style === previous[index]);
  return { decorations: DecorationSet.create(doc, widgets), styles: isSame ? previous : styles };
}

/** Whether a transaction only replaces text with text, as a keystroke does. */
function onlyTypes({ steps, docs }: Transaction): boolean {
  return steps.every((step, index) => {
    if (!(step instanceof ReplaceStep) || !step.slice.content.content.every((node) => node.isText)) return false;
    const $from = (docs[index] as Node).resolve(step.from);
    return step.from === step.to || ($from.nodeAfter?.isText && $from.nodeAfter.nodeSize >= step.to - step.from);
  });
}

export const signsPlugin = (): Plugin<Shown> =>
  new Plugin<Shown>({
    key,
    state: {
      init: (_config, { doc }) => find(doc),
      apply(tr, shown) {
        if (!onlyTypes(tr)) return find(tr.doc, shown.styles);
        return { ...shown, decorations: shown.decorations.map(tr.mapping, tr.doc) };
      },
    },
    props: { decorations: (state) => key.getState(state)?.decorations },
  });
