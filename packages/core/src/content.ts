import { isEmptyDocument, serializeHTML, verbatim } from "inkframe/document";
import type { Node } from "prosemirror-model";
import { initialCaret } from "./editing/selection.js";
import type { Emitter } from "./events.js";
import { LiveDocument } from "./live-document.js";
import type { Pipeline } from "./pipeline.js";
import type { PluginHost } from "./plugins/host.js";

/** Where an editor's first document comes from. */
export interface ContentSource {
  /** Throws if the editor is closed. */
  checkOpen(): void;
  /** Throws if another editor has the element. */
  checkOwner(): void;
  readInitial(): string | undefined;
}

/** An editor's document, made when it is first needed, and how it stands to the one that was loaded or saved. */
export class Content {
  /** Null until something has needed it. It outlasts closing, so that the value can still be read. */
  live: LiveDocument | null = null;
  /** Set while something other than the frame holds edits. `flush` brings the document up to date. */
  suspension: { flush(): void } | null = null;
  /** The document when it was last loaded, or announced by `change`. */
  private announced: Node | null = null;
  /** The document when it was last loaded or saved. */
  private stored: Node | null = null;

  constructor(
    private readonly source: ContentSource,
    private readonly pipeline: Pipeline,
    private readonly plugins: PluginHost,
    private readonly events: Emitter,
  ) {}

  readable(): LiveDocument {
    if (this.live) return this.live;
    this.source.checkOpen();
    this.plugins.ready();
    // A plugin's set-up may have asked for the document.
    return this.live ?? this.start(this.pipeline.readDocument(this.source.readInitial()));
  }

  editable(): LiveDocument {
    this.source.checkOpen();
    return this.readable();
  }

  get value(): string {
    return this.pipeline.write(this.current());
  }

  get isEmpty(): boolean {
    return isEmptyDocument(this.current());
  }

  get isDirty(): boolean {
    return this.live !== null && !this.current().eq(this.savedDoc);
  }

  get savedDoc(): Node {
    const { doc } = this.readable().state;
    return this.stored ?? doc;
  }

  markSaved(doc: Node | undefined): void {
    const current = this.current();
    this.stored = doc ?? current;
    this.events.emit("clean");
  }

  load(html: string): void {
    this.source.checkOpen();
    this.plugins.ready();
    if (this.live && this.pipeline.hasValue(this.current(), html)) return;
    const doc = this.pipeline.readDocument(html);
    if (!this.live) {
      this.start(doc);
    } else if (!doc.eq(this.live.state.doc)) {
      this.announced = this.stored = doc;
      this.live.load(doc);
      this.events.emit("clean");
    }
  }

  replace(html: string): void {
    const live = this.editable();
    const current = this.current();
    const doc = this.pipeline.readDocument(html);
    if (doc.eq(current)) return;
    const tr = verbatim(live.state.tr).replaceWith(0, live.state.doc.content.size, doc.content);
    live.undoSteps.group(() => live.dispatch(tr.setSelection(initialCaret(tr.doc))));
  }

  /** Raises `change`, if the value differs from the one last loaded or announced. */
  announceChange(): void {
    const { announced } = this;
    const doc = this.live?.state.doc;
    if (!doc || !announced || doc === announced || serializeHTML(doc) === serializeHTML(announced)) return;
    try {
      const { value } = this;
      this.announced = doc;
      this.events.emit("change", value);
    } catch {
      // The filter has been reported, and the change is announced once it works.
    }
  }

  private current(): Node {
    this.suspension?.flush();
    return this.readable().state.doc;
  }

  private start(doc: Node): LiveDocument {
    this.source.checkOwner();
    const live = new LiveDocument(doc, this.plugins.proseMirrorPlugins(), (edited) => {
      if (edited) this.events.emit("input");
      this.events.emit("displayChanged");
    });
    this.live = live;
    this.announced = this.stored = doc;
    this.events.emit("clean");
    return live;
  }
}
