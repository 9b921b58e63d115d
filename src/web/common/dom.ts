// Making elements. Text goes in as text; only `fromMarkup` reads HTML.

type Attributes = Record<string, string | number | boolean | undefined>;
type Child = Node | string | undefined | false;

/** An element with attributes and children. An attribute that is false or undefined is left out, and so is a child. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) {
      made.setAttribute(name, value === true ? "" : String(value));
    }
  }
  made.append(...children.filter((child) => child !== undefined && child !== false));
  return made;
}

export function button(label: string, action: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/** The nodes of HTML that the C++ library wrote. It has escaped whatever a user typed. */
export function fromMarkup(html: string): DocumentFragment {
  const template = element("template");
  template.innerHTML = html;
  return template.content;
}

/** The element that the page is known to have. */
export function required(selector: string, within: ParentNode = document): HTMLElement {
  const found = within.querySelector<HTMLElement>(selector);
  if (!found) {
    throw new Error(`there is no ${selector}`);
  }
  return found;
}

/** The nearest element of this kind at or above an event's target. */
export function closestTo(event: Event, selector: string): HTMLElement | null {
  return event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;
}

/** Makes a `<details>` a menu: a choice, Escape, or a click or the focus elsewhere closes it. */
export function closeLikeMenu(selector: string): void {
  const closeAll = (spared: Element | null): void => {
    for (const menu of document.querySelectorAll<HTMLDetailsElement>(`${selector}[open]`)) {
      if (menu !== spared) {
        const hadFocus = menu.contains(document.activeElement);
        menu.open = false;
        if (hadFocus) {
          menu.querySelector("summary")?.focus();
        }
      }
    }
  };
  document.addEventListener("click", (event) => {
    closeAll(closestTo(event, "a, button") ? null : closestTo(event, selector));
  });
  document.addEventListener("focusin", (event) => {
    closeAll(closestTo(event, selector));
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      closeAll(null);
    }
  });
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
