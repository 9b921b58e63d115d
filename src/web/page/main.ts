// Starts the page, and connects its bar and its menus.

import { button, closeLikeMenu, closestTo, element, required } from "../common/dom.ts";
import { loadFonts } from "../reader/typeset.ts";
import { App } from "./app.ts";
import { openFiles, save } from "./files.ts";
import { catalogue, packedText } from "./library.ts";
import { copyLink, followLink } from "./links.ts";
import { forgetAllWork, holdsTyping, storedWork, storedWorks, type View } from "./works.ts";

const app = new App();
const { desk } = app;

function onClick(selector: string, action: (clicked: HTMLElement) => void): void {
  document.addEventListener("click", (event) => {
    const clicked = closestTo(event, selector);
    if (clicked) {
      action(clicked);
    }
  });
}

function fillProblemsMenu(): void {
  const group = (title: string, choices: HTMLElement[]): HTMLElement =>
    element(
      "div",
      { role: "group", "aria-label": title, hidden: choices.length === 0 },
      element("p", {}, title),
      ...choices,
    );
  const own = storedWorks()
    .filter((work) => work.key !== desk.work.key && holdsTyping(work))
    .map((work) => {
      const time = new Date(work.time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
      return button(`${work.title || work.name} (${time})`, app.open.bind(app, work));
    });
  const examples = [...new Set(catalogue.examples.map((example) => example.group))].map((title) =>
    group(
      title,
      catalogue.examples
        .filter((example) => example.group === title)
        .map((example) => button(example.title, app.openExample.bind(app, example))),
    ),
  );
  required("#problems div").replaceChildren(group("Your earlier work", own), ...examples);
}

function connectFiles(): void {
  const open = (files: FileList | null | undefined): void => {
    const all = Array.from(files ?? []);
    desk.attempt("The file cannot be opened.", () => openFiles(app, all));
  };
  const picker = required("#picker") as HTMLInputElement;
  onClick("#open", picker.click.bind(picker));
  picker.addEventListener("change", () => {
    open(picker.files);
    picker.value = "";
  });
  for (const type of ["dragover", "drop"] as const) {
    const takeFiles = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        event.stopPropagation(); // The editor would insert them as text.
        if (type === "drop") {
          open(event.dataTransfer.files);
        }
      }
    };
    window.addEventListener(type, takeFiles, true);
  }
  onClick("[data-save]", ({ dataset }) => {
    desk.attempt("Nothing was saved.", () => save(app, dataset.save as Parameters<typeof save>[1]));
  });
}

function openFirstExample(): void {
  catalogue.examples.filter(({ name }) => name === catalogue.first).forEach(app.openExample.bind(app));
}

function connectBar(): void {
  closeLikeMenu("details:is(.menu, .contents)");
  required("#problems summary").addEventListener("click", fillProblemsMenu);
  onClick("#views [data-view]", ({ dataset }) => {
    app.show(dataset.view as View);
  });
  onClick("#link", () => void copyLink(app));
  onClick("#print", window.print.bind(window));
  onClick("#busy button", () => {
    desk.solver.stop();
  });
  const digits = required("#digits") as HTMLSelectElement;
  digits.addEventListener("change", () => {
    desk.digits = Number(digits.value);
    void app.solve();
  });
  onClick("#help", () => {
    required("#version").textContent = catalogue.version;
    required("#licences").textContent = packedText("licences");
    (required("#about") as HTMLDialogElement).showModal();
  });
  onClick("#forget", () => {
    if (confirm("Remove all your problems and answers from this browser?")) {
      forgetAllWork();
      location.reload();
    }
  });
}

/**
 * Two tabs may have one work open. This one catches up when the student turns to it, before it can write old text back.
 * To do so sooner would be to write while the other is being typed in.
 */
function followOtherTabs(): void {
  let changedKey: string | undefined;
  window.addEventListener("storage", ({ key }) => {
    changedKey = key === desk.work.key ? key : changedKey;
  });
  const catchUp = (): void => {
    const newer = changedKey === desk.work.key ? storedWork(changedKey) : undefined;
    changedKey = undefined;
    if (newer && JSON.stringify([newer.text, newer.answers]) !== JSON.stringify([desk.work.text, desk.work.answers])) {
      app.open({ ...newer, view: desk.work.view });
    }
  };
  for (const type of ["focus", "pointerdown", "keydown", "popstate", "drop"]) {
    window.addEventListener(type, catchUp, true);
  }
}

/** Opens the address's problem. If there is none that can be read, runs `otherwise`. */
function followAddress(otherwise?: () => void): void {
  try {
    if (!followLink(app)) {
      otherwise?.();
    }
  } catch (error) {
    if (!(error instanceof URIError)) {
      throw error;
    }
    otherwise?.();
    desk.tell("The problem in this link is damaged, perhaps cut short, and was not opened. Ask for the link again.");
  }
}

void loadFonts();
followOtherTabs();
connectFiles();
connectBar();
window.addEventListener("hashchange", () => {
  followAddress();
});
window.addEventListener("popstate", () => {
  // A link's problem has no entry of its own yet, and comes with `hashchange`.
  if (history.state !== null && !app.followHistory()) {
    app.show(desk.work.view);
  }
});
followAddress(() => {
  if (!app.followHistory()) {
    const [latest] = storedWorks();
    if (latest) {
      app.open(latest);
    } else {
      openFirstExample();
    }
  }
});
