import { InkframeError } from "inkframe/document";
import { AllSelection, type EditorState, type Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import type { Emitter } from "../base/events.js";
import type { Settings } from "../base/settings.js";
import { BlockGroups } from "./block-groups.js";
import { FocusTracker } from "./focus.js";
import { Frame } from "./frame.js";
import { stylesIn } from "./signs.js";
import { createView } from "./view.js";

/** The editor's state, which the frame shows. It is kept when a reload of the frame replaces the view. */
interface Shown {
  readonly state: EditorState;
  readonly view: EditorView | null;
  dispatch(tr: Transaction): void;
  setView(view: EditorView | null): void;
}

export interface SurfaceOwner {
  readonly settings: Settings;
  readonly content: {
    /** Null until something has needed the document. */
    readonly live: Shown | null;
    readonly isSuspended: boolean;
    readable(): Shown;
    announceChange(): void;
  };
  readonly events: Emitter;
  readonly largeDocumentSize: number;
  readonly baseUrl: string;
  /** Gets each key before any plugin does. Returns true if it has handled the key. */
  handleKey(event: KeyboardEvent): boolean;
  /** Called once the content is drawn and its style sheets have loaded, and again after each reload of the frame. */
  shown(): void;
  failed(cause: unknown): void;
}

/** What an author sees and focuses: the outermost element, the frame in it, and the view on the frame's body. */
export class Surface {
  readonly domNode: HTMLElement;
  readonly frame: Frame;
  readonly focusTracker: FocusTracker;
  private groups: BlockGroups | undefined;
  private pageWatch: AbortController | undefined;

  constructor(
    hostDocument: Document,
    private readonly owner: SurfaceOwner,
  ) {
    const { settings, content, events } = owner;
    this.frame = new Frame(hostDocument, {
      settings,
      baseUrl: owner.baseUrl,
      mounted: (body) => {
        try {
          this.mountView(body);
        } catch (cause) {
          owner.failed(cause);
          throw cause;
        }
      },
      styleSheetFailed(url) {
        const details = { culprit: url, problem: `The style sheet ${url} did not load.`, remedy: "Check its URL." };
        events.emit("error", new InkframeError("style-sheet-failed", details));
      },
    });
    this.domNode = hostDocument.createElement("div");
    this.domNode.className = "inkframe";
    this.focusTracker = new FocusTracker(this.domNode, this.frame.iframe, (focused) => {
      this.watchPage(focused);
      this.groups?.followSelection();
      if (!focused) content.announceChange();
      events.emit(focused ? "focus" : "blur");
    });
    events.on("displayChanged", () => {
      this.followContent();
      if (content.isSuspended) this.groups?.followSelection();
    });
  }

  show(): void {
    this.followContent();
    this.frame.applySettings();
    this.domNode.append(this.frame.iframe);
    this.frame.mount();
  }

  hide(): void {
    this.owner.content.live?.setView(null);
    this.groups = undefined;
    this.frame.unmount();
    this.focusTracker.reset();
    this.watchPage(false);
    this.frame.iframe.remove();
  }

  applySettings(): void {
    this.frame.applySettings();
    this.owner.content.live?.view?.setProps({});
    this.frame.fitContent();
  }

  /**
   * While the editor has the focus, checks for its loss ahead of each `focusin` and `click` in the page. So `change`
   * fires before another control hears of those, as it does for a textarea, even when a tap beats the tracker's timer.
   */
  private watchPage(focused: boolean): void {
    this.pageWatch?.abort();
    if (!focused) return;
    this.pageWatch = new AbortController();
    const options = { capture: true, signal: this.pageWatch.signal };
    for (const type of ["focusin", "click"])
      this.domNode.ownerDocument.addEventListener(type, () => this.focusTracker.settle(), options);
  }

  /** Gives the frame the document's own styles, and the mode of its doctype. */
  private followContent(): void {
    const { frame, owner } = this;
    const state = owner.content.live?.state;
    if (state) frame.showAs(state.doc.attrs.page, stylesIn(state));
    if (!frame.hasStaleDoctype) return;
    // Whatever made the change may still be using the view, which a reload destroys.
    queueMicrotask(() => {
      if (!frame.hasStaleDoctype) return;
      const hadFocus = owner.content.live?.view?.hasFocus();
      frame.reload();
      if (hadFocus) owner.content.live?.view?.focus();
    });
  }

  private mountView(body: HTMLElement): void {
    const { owner, frame } = this;
    const live = owner.content.readable();
    live.setView(null);
    this.followContent();
    // The browser's own Find, and what works on the frame while it is suspended, need every block to show.
    const mayHide = (): boolean => this.focusTracker.focused && !owner.content.isSuspended;
    this.groups = new BlockGroups(body, owner.largeDocumentSize, mayHide);
    const view = createView(body, owner.settings, this.groups, {
      state: live.state,
      dispatchTransaction: live.dispatch,
      handleKeyDown: (_view, event) => owner.handleKey(event),
      handleScrollToSelection: (current) => this.followCaret(current),
    });
    live.setView(view);
    // A plugin's view may have dispatched while the view was being made.
    if (view.state !== live.state) view.updateState(live.state);
    this.focusTracker.watch(body);
    owner.events.emit("mount");
    void frame.styleSheetsSettled().then(() => {
      if (live.view !== view) return;
      frame.fitContent();
      owner.shown();
    });
  }

  /**
   * Scrolls the page to the caret when the frame grows with its content, and so has no scroll bar of its own. Returns
   * true if the frame is not to scroll either.
   */
  private followCaret(view: EditorView): boolean {
    this.frame.fitContent();
    // Whatever shows is selected, so formatting it all leaves the author where they are.
    if (view.state.selection instanceof AllSelection) return true;
    if (!this.owner.settings.height && view.hasFocus()) this.frame.reveal(view.coordsAtPos(view.state.selection.head));
    return false;
  }
}
