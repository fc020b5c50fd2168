import {
  allowListPlugins,
  InkframeError,
  invalidArgument,
  isEmptyDocument,
  repairPlugin,
  schema,
  serializeHTML,
  verbatim,
} from "inkframe/document";
import { history } from "prosemirror-history";
import type { Node, Slice } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import type { ArgumentOf, Command } from "./command.js";
import { askCommand, requireCommand, runCommand } from "./command-runner.js";
import { editingPlugins } from "./editing/index.js";
import { caretAtEdge, initialCaret } from "./editing/selection.js";
import { Emitter, type EventName, type Listener, type Question } from "./events.js";
import type { DOMFilter, Filters, StringFilter } from "./filters.js";
import { FocusTracker } from "./frame/focus.js";
import { Frame } from "./frame/frame.js";
import { pageEventsPlugin } from "./frame/page-events.js";
import { createView } from "./frame/view.js";
import { type KeyHandler, KeyHandlers } from "./key-handlers.js";
import { largeDocumentPlugin } from "./large-documents.js";
import { LiveDocument } from "./live-document.js";
import { type Messages, messages, type Translate, translator } from "./messages.js";
import type { RichTextOptions } from "./options.js";
import { Pipeline } from "./pipeline.js";
import { PluginHost, type ToolbarEntry } from "./plugins/host.js";
import type { ListedShortcut } from "./plugins/installation.js";
import type { Plugin, PluginEntry } from "./plugins/plugin.js";
import { checkSettingName, type Settings, settingsFrom, storeSetting } from "./settings.js";
import { findTarget, invalidTarget, type Target, whenNeeded } from "./target.js";
import { transferPlugin } from "./transfer/index.js";

/** What `get` and `set` take. */
export interface Properties extends Settings {
  value: string;
}

/** What a subclass builds in. */
export interface Preset {
  /** Used where the options list none. */
  readonly plugins: readonly PluginEntry[];
  /** Set up before the listed plugins, whatever those are. Their buttons show only if they are listed too. */
  readonly always?: readonly PluginEntry[];
  /** Plugins whose commands answer whether or not they are listed. */
  readonly commands: readonly Plugin[];
  /** Runs each time the editor opens, before it has any content. A subclass's own fields may not exist yet. */
  connect?(editor: RichText, element: HTMLElement | null): Connection;
}

/** An editor's ties to the page, from opening to closing. */
export interface Connection {
  /** The initial content, where it is not what the element holds. */
  read(): string | undefined;
  disconnect(): void;
}

const editorsByElement = new WeakMap<HTMLElement, RichText>();

/**
 * An editing frame with no chrome and no features of its own.
 *
 * It opens in a microtask, so that filters and listeners added right after `new` see the initial content. A call that
 * needs the document sooner loads it there and then: no call has to wait for the frame.
 */
export class RichText implements Filters {
  /** The open editor that stands in for an element. */
  static of(element: HTMLElement | string): RichText | undefined {
    return editorsByElement.get(
      (typeof element === "string" ? document.getElementById(element) : element) as HTMLElement,
    );
  }

  contentPreFilters: StringFilter[];
  contentDomPreFilters: DOMFilter[];
  contentDomPostFilters: DOMFilter[];
  contentPostFilters: StringFilter[];
  /** Resolves when the frame shows the content with its style sheets. Rejects with the cause. Renewed by `open`. */
  onLoadDeferred!: Promise<true>;
  /** The editor's outermost element. */
  readonly domNode: HTMLElement;
  readonly options: Readonly<RichTextOptions>;
  isLoaded = false;
  isClosed = true;

  private readonly settings: Settings;
  private readonly events = new Emitter();
  private readonly keyHandlers = new KeyHandlers(this);
  private readonly pipeline: Pipeline;
  private readonly frame: Frame;
  private readonly focusTracker: FocusTracker;
  private readonly pluginHost: PluginHost;
  private pendingPlugins: readonly PluginEntry[] | null;
  private target: Target | null = null;
  private live: LiveDocument | null = null;
  private initialValue: string | undefined;
  private loading: { resolve(loaded: true): void; reject(cause: unknown): void } | null = null;
  private attached = false;
  private destroyed = false;
  private wantsFocus: boolean;
  private inManualStep = false;
  private suspension: { flush(): void } | null = null;
  private readonly submitHolds = new Set<{ reason: string }>();
  /** The document when it was last loaded, or announced by `change`. */
  private baseline: Node | null = null;
  /** The document when it was last loaded or saved. */
  private stored: Node | null = null;
  private connection: Connection | undefined;
  private stopWaiting: (() => void) | undefined;

  constructor(
    options: RichTextOptions = {},
    target?: HTMLElement | string,
    private readonly preset: Preset = { plugins: [], commands: [] },
  ) {
    if (typeof options !== "object" || options === null || "nodeType" in options) {
      throw invalidArgument("options", "an object, with the element as the second argument", options);
    }
    this.options = options;
    if (target !== undefined) this.target = findTarget(target);
    this.settings = settingsFrom(options);
    this.settings.label ||= this.translator(messages)("label");
    this.contentPreFilters = [...(options.contentPreFilters ?? [])];
    this.contentDomPreFilters = [...(options.contentDomPreFilters ?? [])];
    this.contentDomPostFilters = [...(options.contentDomPostFilters ?? [])];
    this.contentPostFilters = [...(options.contentPostFilters ?? []), ...(options.contentFilters ?? [])];
    this.pipeline = new Pipeline(this, options, this.events, () => this.pluginHost.atomSelectors().join());
    this.initialValue = options.value;
    this.wantsFocus = options.focusOnLoad === true;
    for (const list of [options.plugins, options.extraPlugins]) {
      if (list !== undefined && !Array.isArray(list)) throw invalidArgument("plugin list", "an array", list);
    }
    this.pendingPlugins = [...(options.plugins ?? preset.plugins), ...(options.extraPlugins ?? [])];

    const hostDocument = this.target?.element.ownerDocument ?? document;
    this.frame = new Frame(hostDocument, {
      settings: this.settings,
      mounted: (body) => {
        try {
          this.mountView(body);
        } catch (cause) {
          this.loading?.reject(cause);
          throw cause;
        }
      },
      styleSheetFailed: (url) => {
        const problem = `The style sheet ${url} did not load.`;
        this.reportError(new InkframeError("style-sheet-failed", { culprit: url, problem, remedy: "Check its URL." }));
      },
    });
    this.domNode = hostDocument.createElement("div");
    this.domNode.className = "inkframe";
    this.focusTracker = new FocusTracker(this.domNode, this.iframe, (focused) => this.focusChanged(focused));
    const ownPlugins = [
      transferPlugin(this, this.pipeline.parseOptions),
      ...editingPlugins(this),
      largeDocumentPlugin(options.largeDocumentSize),
      repairPlugin(),
      ...allowListPlugins(options, (removals) => {
        this.events.emit("sanitize", removals);
        this.notify(this.translator(messages)("notAllowed"));
      }),
      history({ depth: Infinity }),
      pageEventsPlugin(() => (this.target?.element.localName === "textarea" ? this.target.element : this.domNode)),
    ];
    this.pluginHost = new PluginHost(this, preset.commands, ownPlugins, () => this.pluginsChanged());

    const { styleSheets = [] } = options;
    for (const url of typeof styleSheets === "string" ? styleSheets.split(";") : styleSheets) {
      if (url.trim()) void this.addStyleSheet(url.trim());
    }
    for (const name of ["onChange", "onDisplayChanged", "onFocus", "onBlur"] as const) {
      if (options[name]) Object.assign(this, { [name]: options[name] });
    }
    this.on("change", (value) => this.onChange(value));
    this.on("displayChanged", () => this.onDisplayChanged());
    this.on("focus", () => this.onFocus());
    this.on("blur", () => this.onBlur());
    this.open();
  }

  /** Vue and Alpine leave an object with its own tag unwrapped. ProseMirror compares by identity, which proxies break. */
  get [Symbol.toStringTag](): string {
    return "Inkframe";
  }

  // Life cycle

  /** Opens a closed editor, on another element if one is given. */
  open(target?: HTMLElement | string): Promise<true> {
    if (this.destroyed) throw closedError();
    if (!this.isClosed && target === undefined) return this.onLoadDeferred;
    const next = target === undefined ? this.target : findTarget(target);
    this.close();
    if (next) this.initialValue = this.onLoadDeferred === undefined ? this.initialValue : undefined;
    this.target = next;
    this.live = null;
    this.isClosed = false;
    const loaded = new Promise<true>((resolve, reject) => {
      this.loading = { resolve, reject };
    });
    // A failure goes to the `error` event as well, so nobody is obliged to await this.
    loaded.catch(() => {});
    this.onLoadDeferred = loaded;
    const element = next?.element ?? null;
    if (!element || !editorsByElement.has(element)) {
      if (element) editorsByElement.set(element, this);
      this.connection = this.preset.connect?.(this, element);
    }
    const attach = (): void => {
      if (this.onLoadDeferred === loaded) this.attach();
    };
    if (this.options.lazy && element) this.stopWaiting = whenNeeded(element, attach);
    else queueMicrotask(attach);
    return loaded;
  }

  /** Does nothing: an editor starts by itself. Code written for dijit calls it. */
  startup(): void {}

  /** Gives the element back, with the edited content or, if `save` is false, with what it had. */
  close(save = true): void {
    if (this.isClosed) return;
    // This comes first: if a filter fails, the editor stays open with the author's work.
    const value = save && this.live ? this.getValue() : null;
    this.events.emit("close");
    if (!this.target) this.initialValue = value ?? this.initialValue;
    this.isClosed = true;
    this.isLoaded = false;
    this.endEditing();
    this.loading?.reject(closedError());
    this.live?.setView(null);
    this.frame.unmount();
    this.focusTracker.reset();
    this.iframe.remove();
    if (this.target) this.domNode.remove();
    this.stopWaiting?.();
    this.connection?.disconnect();
    this.connection = this.stopWaiting = undefined;
    if (this.target && RichText.of(this.target.element) === this) {
      editorsByElement.delete(this.target.element);
      if (this.attached || value !== null) this.target.release(value);
    }
    this.attached = false;
  }

  /** Closes the editor for good, leaving the content in its element. Safe before load, and twice. */
  destroy(): void {
    this.close();
    this.destroyed = true;
    this.pendingPlugins = null;
    this.pluginHost.destroy();
    this.events.clear();
    this.domNode.remove();
  }

  private attach(): void {
    if (this.attached || this.isClosed) return;
    this.stopWaiting?.();
    try {
      this.ensureDocument();
      const element = this.target?.element;
      if (element?.localName === "textarea" && !element.parentNode)
        throw invalidTarget(element, "The textarea has no parent.");
      this.wantsFocus ||= element !== undefined && (element.getRootNode() as Document).activeElement === element;
      this.target?.attach(this.domNode);
      this.attached = true;
      this.frame.applySettings();
      this.domNode.append(this.iframe);
      this.frame.mount();
    } catch (cause) {
      this.loading?.reject(cause);
      // A filter has reported itself.
      if (cause instanceof InkframeError && cause.code !== "filter-failed") this.reportError(cause);
      this.close(false);
    }
  }

  private ensurePlugins(): PluginHost {
    const entries = this.pendingPlugins;
    this.pendingPlugins = null;
    try {
      if (entries) this.pluginHost.add(entries, 0, this.preset.always);
    } catch (cause) {
      this.pendingPlugins = entries;
      throw cause;
    }
    return this.pluginHost;
  }

  private ensureDocument(): LiveDocument {
    if (this.live) return this.live;
    if (this.isClosed) throw closedError();
    this.ensurePlugins();
    // A plugin's set-up may have asked for the document.
    return (
      this.live ??
      this.start(this.pipeline.readDocument(this.initialValue ?? this.connection?.read() ?? this.target?.read()))
    );
  }

  private start(doc: Node): LiveDocument {
    const element = this.target?.element;
    if (element && RichText.of(element) !== this)
      throw invalidTarget(
        element,
        `"${element.id || element.localName}" already has an editor.`,
        "Close or destroy that editor first.",
      );
    const live = new LiveDocument(doc, this.pluginHost.proseMirrorPlugins(), (edited) => {
      if (edited) this.events.emit("input");
      this.events.emit("displayChanged");
    });
    this.live = live;
    this.baseline = this.stored = doc;
    this.events.emit("clean");
    return live;
  }

  private mountView(body: HTMLElement): void {
    const live = this.ensureDocument();
    live.setView(null);
    const view = createView(
      body,
      this.settings,
      {
        state: live.state,
        dispatchTransaction: live.dispatch,
        handleKeyDown: (_view, event) => this.keyHandlers.run(event),
        handleScrollToSelection: (current) => {
          this.frame.fitContent();
          // A frame that grows never scrolls, so the page has to.
          if (!this.settings.height && current.hasFocus())
            this.frame.reveal(current.coordsAtPos(current.state.selection.head));
          return false;
        },
      },
      this.options.largeDocumentSize,
    );
    live.setView(view);
    // A plugin's view may have dispatched while the view was being made.
    if (view.state !== live.state) view.updateState(live.state);
    this.focusTracker.watch(body);
    this.events.emit("mount");
    void this.frame.styleSheetsSettled().then(() => {
      if (live.view !== view || this.isLoaded) return;
      this.isLoaded = true;
      this.frame.fitContent();
      if (this.wantsFocus) this.focus();
      this.events.emit("displayChanged");
      this.loading?.resolve(true);
    });
  }

  // The frame

  get iframe(): HTMLIFrameElement {
    return this.frame.iframe;
  }

  /** Null until the frame is mounted. The browser reloads a frame that is moved, and the view is then a new one. */
  get view(): EditorView | null {
    return this.live?.view ?? null;
  }

  get editNode(): HTMLElement | null {
    return this.view?.dom ?? null;
  }

  get document(): Document | null {
    return this.editNode?.ownerDocument ?? null;
  }

  get window(): Window | null {
    return this.document?.defaultView ?? null;
  }

  /** Adds a style sheet to the frame. The URL is relative to the page. Resolves when it has loaded or failed. */
  addStyleSheet(url: string): Promise<void> {
    return this.frame.addStyleSheet(String(url));
  }

  removeStyleSheet(url: string): void {
    this.frame.removeStyleSheet(String(url));
  }

  // Properties and content

  get<Name extends keyof Properties>(name: Name): Properties[Name] {
    if (name === "value") return this.getValue() as Properties[Name];
    return this.settings[checkSettingName(name)] as Properties[Name];
  }

  set<Name extends keyof Properties>(name: Name, value: Properties[Name]): this {
    if (name === "value") {
      this.setValue(value as string);
      return this;
    }
    if (this.settings[checkSettingName(name)] === value) return this;
    storeSetting(this.settings, name, value);
    this.frame.applySettings();
    this.view?.setProps({});
    this.frame.fitContent();
    this.events.emit("settingChanged", name);
    this.refresh();
    return this;
  }

  get value(): string {
    return this.getValue();
  }

  set value(html: string) {
    this.setValue(html);
  }

  get disabled(): boolean {
    return this.settings.disabled;
  }

  set disabled(disabled: boolean) {
    this.set("disabled", disabled);
  }

  get contentFilters(): StringFilter[] {
    return this.contentPostFilters;
  }

  set contentFilters(filters: StringFilter[]) {
    this.contentPostFilters = filters;
  }

  /** ProseMirror's state. Unlike `view`, it is there before the frame is. */
  get state(): EditorState {
    return this.ensureDocument().state;
  }

  /** Applies a transaction made from `state`. */
  dispatch(tr: Transaction): void {
    this.ensureOpen().dispatch(tr);
  }

  /** Whether the document is empty. It serialises nothing. */
  get isEmpty(): boolean {
    this.suspension?.flush();
    return isEmptyDocument(this.state.doc);
  }

  /** Whether the content differs from what was last loaded, or marked as saved. It serialises nothing. */
  get isDirty(): boolean {
    this.suspension?.flush();
    return this.live !== null && this.stored !== null && !this.live.state.doc.eq(this.stored);
  }

  /** The value as it was last loaded, or marked as saved. */
  get savedValue(): string {
    const { doc } = this.state;
    return this.pipeline.write(this.stored ?? doc);
  }

  /** Says that the server now has the content, or the document that was sent a moment ago. No draft of it is kept. */
  markSaved(doc?: Node): void {
    this.suspension?.flush();
    this.stored = doc ?? this.state.doc;
    this.events.emit("clean");
  }

  /** The HTML, or `""` when empty. Throws if an outgoing filter does. */
  getValue(): string {
    this.suspension?.flush();
    return this.pipeline.write(this.state.doc);
  }

  getEditorContent(): string {
    return this.getValue();
  }

  /** Loads HTML and starts a new history. An equal value does nothing. If it throws, the content is unchanged. */
  setValue(html: string): void {
    if (this.isClosed) throw closedError();
    this.ensurePlugins();
    this.suspension?.flush();
    if (this.live && this.pipeline.hasValue(this.live.state.doc, html)) return;
    const doc = this.pipeline.readDocument(html);
    if (!this.live) {
      this.start(doc);
    } else if (!doc.eq(this.live.state.doc)) {
      this.baseline = this.stored = doc;
      this.live.load(doc);
      this.frame.fitContent();
      this.events.emit("clean");
    }
  }

  /** Replaces the content as one step that can be undone. */
  replaceValue(html: string): void {
    const live = this.ensureOpen();
    this.suspension?.flush();
    const doc = this.pipeline.readDocument(html);
    if (doc.eq(live.state.doc)) return;
    const tr = verbatim(live.state.tr).replaceWith(0, live.state.doc.content.size, doc.content);
    live.undoSteps.group(() => live.dispatch(tr.setSelection(initialCaret(tr.doc))));
  }

  /** Takes HTML through the incoming filters and the sanitiser, for `insertContent` at the selection. */
  parse(html: string): Slice {
    const preformatted = this.state.selection.$from.parent.type === schema.nodes.preformatted;
    return this.pipeline.readSlice(html, preformatted);
  }

  /**
   * Hands editing over to something other than the frame, such as a source view, and disables the commands. `flush`
   * brings the document up to date whenever the value is read. Returns a function that resumes.
   */
  suspend(flush: () => void): () => void {
    const suspension = { flush };
    this.suspension = suspension;
    this.events.emit("displayChanged");
    return () => {
      if (this.suspension === suspension) this.suspension = null;
      this.refresh();
    };
  }

  get isSuspended(): boolean {
    return this.suspension !== null;
  }

  /** Keeps the form from being sent while the value is incomplete, and gives the author the reason. Returns the release. */
  holdSubmit(reason: string): () => void {
    const hold = { reason };
    this.submitHolds.add(hold);
    this.events.emit("displayChanged");
    return () => {
      if (this.submitHolds.delete(hold)) this.refresh();
    };
  }

  /** Why the value should not be saved yet, or `""`. */
  get submitHold(): string {
    return [...this.submitHolds][0]?.reason ?? "";
  }

  private ensureOpen(): LiveDocument {
    if (this.isClosed) throw closedError();
    return this.ensureDocument();
  }

  // Commands

  /** Runs a command as one undo step, and focuses the editor. False if it could not run. Throws for an unknown name. */
  execCommand<Name extends string>(name: Name, argument?: ArgumentOf<Name>): boolean {
    const live = this.ensureOpen();
    const found = requireCommand(this.pluginHost, name);
    if (!this.allows(found.command)) return false;
    // The browser announces a new selection a moment after a script has made it.
    this.document?.dispatchEvent(new Event("selectionchange"));
    if (this.isLoaded && !this.suspension && !this.view?.hasFocus()) this.focus();
    return runCommand(found, live, argument, (error) => this.reportError(error));
  }

  queryCommandAvailable(name: string): boolean {
    return this.ensurePlugins().findCommand(name) !== undefined;
  }

  queryCommandEnabled(name: string): boolean {
    return this.ask(name, (command, state, view) => this.allows(command) && command(state, undefined, view)) === true;
  }

  queryCommandState(name: string): boolean {
    return this.ask(name, (command, state, view) => command.isActive?.(state, view)) === true;
  }

  /** What the command has set at the selection. A toggle with no value of its own gives `"true"` or `"false"`. */
  queryCommandValue(name: string): string {
    return (
      this.ask(
        name,
        (command, state, view) => command.value?.(state, view) ?? command.isActive?.(state, view).toString(),
      ) ?? ""
    );
  }

  /** Whether a command has an on and an off state. */
  queryCommandToggles(name: string): boolean {
    return this.ensurePlugins().findCommand(name)?.command.isActive !== undefined;
  }

  private allows({ worksWhen = [] }: Command): boolean {
    if (this.settings.readOnly && !worksWhen.includes("readOnly")) return false;
    return !this.disabled && (!this.suspension || worksWhen.includes("suspended"));
  }

  private ask<Answer>(
    name: string,
    question: (command: Command, state: EditorState, view?: EditorView) => Answer,
  ): Answer | undefined {
    if (this.disabled || this.isClosed) return undefined;
    const { state } = this;
    return askCommand(this.pluginHost.findCommand(name), (command) => question(command, state, this.view ?? undefined));
  }

  undo(): boolean {
    return this.execCommand("undo");
  }

  redo(): boolean {
    return this.execCommand("redo");
  }

  /** Makes everything up to `endEditing` one undo step. Calls do not nest. */
  beginEditing(): void {
    if (!this.inManualStep) this.ensureOpen().undoSteps.begin();
    this.inManualStep = true;
  }

  endEditing(): void {
    if (this.inManualStep) this.live?.undoSteps.end();
    this.inManualStep = false;
  }

  /**
   * Handles a key before anything else does. `key` is a character, a name such as `"Enter"`, or a key code. Unless the
   * handler returns true, the key does nothing more. Returns a function that removes the handler.
   */
  addKeyHandler(key: string | number, ctrl: boolean, shift: boolean, handler: KeyHandler): () => void {
    if (typeof handler !== "function") throw invalidArgument("key handler", "a function", handler);
    return this.keyHandlers.add({ key, ctrl: Boolean(ctrl), shift: Boolean(shift), handler });
  }

  // Plugins

  /** Sets up a plugin. `index` is its place in the list, and so on the toolbar. Throws for an unknown or taken name. */
  addPlugin(entry: PluginEntry, index?: number): void {
    if (this.destroyed) throw closedError();
    this.ensurePlugins().add([entry], index);
  }

  hasPlugin(name: string): boolean {
    return this.ensurePlugins().has(name);
  }

  /** Removes a plugin, all that it added, and the plugins that require it. False if it was not there. */
  removePlugin(name: string): boolean {
    return this.ensurePlugins().remove(name);
  }

  /** The keys that plugins have listed. */
  get shortcuts(): ListedShortcut[] {
    return this.ensurePlugins().shortcuts();
  }

  /** Gives a function that looks up these strings in the editor's language. */
  translator<Key extends string>(strings: Messages<string, Key>): Translate<Key> {
    return translator(strings, this.options.language);
  }

  /** For subclasses: plugins have changed what the toolbar should hold. */
  protected toolbarChanged(_entries: readonly ToolbarEntry[]): void {}

  private pluginsChanged(): void {
    this.frame.setContentStyles(this.pluginHost.contentStyles().join("\n"));
    this.toolbarChanged(this.pluginHost.toolbarEntries());
    this.live?.setPlugins(this.pluginHost.proseMirrorPlugins());
  }

  // Focus

  get focused(): boolean {
    return this.focusTracker.focused;
  }

  /** Focuses the content, now or once it has loaded. */
  focus(): void {
    this.wantsFocus = !this.isLoaded;
    if (this.stopWaiting) this.attach();
    if (!this.isLoaded || this.disabled) return;
    this.window?.focus();
    this.view?.focus();
  }

  blur(): void {
    this.wantsFocus = false;
    this.editNode?.blur();
    this.iframe.blur();
    this.focusTracker.settle();
  }

  placeCursorAtStart(): void {
    this.placeCursor(-1);
  }

  placeCursorAtEnd(): void {
    this.placeCursor(1);
  }

  private placeCursor(side: -1 | 1): void {
    this.focus();
    const { tr, doc } = this.state;
    this.dispatch(tr.setSelection(caretAtEdge(doc, side)).scrollIntoView());
  }

  private focusChanged(focused: boolean): void {
    const { baseline } = this;
    const doc = this.live?.state.doc;
    if (!focused && doc && baseline && doc !== baseline && serializeHTML(doc) !== serializeHTML(baseline)) {
      try {
        const value = this.getValue();
        this.baseline = doc;
        this.events.emit("change", value);
      } catch {
        // The filter has been reported, and the change is announced once it works.
      }
    }
    this.events.emit(focused ? "focus" : "blur");
  }

  // Events

  /** Returns a function that removes the listener. */
  on<Name extends EventName>(name: Name, listener: Listener<Name>): () => void {
    if (typeof listener !== "function") throw invalidArgument("listener", "a function", listener);
    return this.events.on(name, listener);
  }

  /** Raises `displayChanged`, for a command whose state has changed with no transaction. */
  refresh(): void {
    if (this.live && !this.isClosed) this.events.emit("displayChanged");
  }

  /** Tells the author something, through the `notice` event. */
  notify(message: string, question?: Question): void {
    if (question) this.events.emit("notice", message, question);
    else this.events.emit("notice", message);
  }

  /** Sends an error to the `error` event, or to the console if nothing listens. */
  reportError(error: InkframeError): void {
    this.events.emit("error", error);
  }

  onChange(_value: string): void {}
  onDisplayChanged(): void {}
  onFocus(): void {}
  onBlur(): void {}
}

function closedError(): InkframeError {
  const remedy = "Call open() first, or make a new editor if this one was destroyed.";
  return new InkframeError("editor-closed", { culprit: "editor", problem: "The editor is closed.", remedy });
}
