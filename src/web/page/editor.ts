// The editor of the problem file, and the list of errors and warnings below it.

import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { toml } from "@codemirror/legacy-modes/mode/toml";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { button, element, required } from "../common/dom.ts";
import { completeKeys } from "./completion.ts";
import { inWords, type Message } from "./protocol.ts";

/** Each has a contrast of at least 4.5 on white. */
const colours = HighlightStyle.define([
  { tag: tags.comment, color: "#5f6a72" },
  { tag: tags.string, color: "#00684b" },
  { tag: tags.atom, color: "#005c99", fontWeight: "bold" },
]);

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension[];
  private readonly list = required("#messages");

  constructor(edited: (text: string) => void) {
    this.extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      StreamLanguage.define(toml),
      syntaxHighlighting(colours),
      autocompletion({ override: [completeKeys], icons: false }),
      // Tab takes a completion if one is offered, and otherwise leaves the editor.
      keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The problem file", tabindex: "0" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) {
          edited(update.state.doc.toString());
        }
      }),
    ];
    this.view = new EditorView({ parent: required("#editor") });
  }

  /** Starts afresh, with nothing to undo. */
  load(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.show(undefined, []);
  }

  show(error: Message | undefined, warnings: Message[]): void {
    const diagnostics: Diagnostic[] = [];
    const heightBefore = this.list.offsetHeight;
    this.list.replaceChildren();
    for (const message of error ? [error, ...warnings] : warnings) {
      const severity = message === error ? "error" : "warning";
      const label = `${message === error ? "Error" : "Warning"}${message.line > 0 ? ` at line ${message.line}` : ""}`;
      const opening = message.line > 0 ? button(label, this.goTo.bind(this, message)) : element("strong", {}, label);
      this.list.append(element("p", { class: severity }, opening, `: ${inWords(message)}`));
      if (message.line > 0) {
        diagnostics.push({ ...this.rangeOf(message), severity, message: inWords(message) });
      }
    }
    // The list takes its room from the editor, and must not hide the line that is being typed.
    const scrollIntoView = this.view.hasFocus && this.list.offsetHeight > heightBefore;
    this.view.dispatch({ ...setDiagnostics(this.view.state, diagnostics), scrollIntoView });
  }

  goTo(message: Message): void {
    this.view.dispatch({ selection: { anchor: this.rangeOf(message).from }, scrollIntoView: true });
    this.view.focus();
  }

  /** From the message's column to the end of the word or the string that begins there. */
  private rangeOf({ line, column }: Message): { from: number; to: number } {
    const { doc } = this.view.state;
    const { text, from } = doc.line(Math.max(Math.min(line, doc.lines), 1));
    const before = Array.from(text)
      .slice(0, Math.max(column - 1, 0))
      .join("").length;
    const length = /^("[^"]*"?|[\w.+-]+|\S.*)/.exec(text.slice(before))?.[0].length ?? 0;
    return { from: from + before, to: from + before + length };
  }
}
