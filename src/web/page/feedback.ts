// What the page says of a student's marks. None of it gives a right value away.

import { button, capitalised, element } from "../common/dom.ts";
import type { Question } from "../sheet/question.ts";
import { inWords, type Mark, type Marks } from "./protocol.ts";

export interface Destinations {
  step: (id: string) => void;
  chapter: (name: string) => void;
}

/** "plane-swapped: Plane stress and ...", with the mistake's name picked out. */
function remark(text: string): HTMLElement {
  const [, name, hint] = /^([a-z][\w-]*): (.*)$/s.exec(text) ?? [];
  return name === undefined ? element("p", {}, text) : element("p", {}, element("strong", {}, name), `: ${hint ?? ""}`);
}

function links(mark: Mark, to: Destinations): HTMLElement {
  const chapter = Number(mark.chapter.slice(2, 4));
  return element(
    "p",
    { class: "links" },
    button("See this step worked, with its answer", to.step.bind(null, mark.id)),
    button(`Read chapter ${chapter}, which explains it`, to.chapter.bind(null, mark.chapter)),
  );
}

/** What stands below one answer; nothing, if it is blank. */
export function feedbackOn(question: Question, marks: Marks, to: Destinations): HTMLElement | undefined {
  const unread = marks.unread.find(({ id }) => id === question.id);
  if (unread) {
    const words = inWords({ ...unread.message, place: "" });
    return element("div", { class: "feedback unread" }, element("strong", {}, "Not read"), element("p", {}, words));
  }
  const mark = marks.marks.find(({ id }) => id === question.id);
  if (!mark || mark.verdict === "blank") {
    return undefined;
  }
  const isFirstWrong = mark === marks.marks.find(({ verdict }) => verdict === "wrong");
  const doubts = marks.doubts.filter(({ id }) => id === question.id);
  return element(
    "div",
    { class: `feedback ${mark.verdict}`, tabindex: -1 },
    element("strong", {}, isFirstWrong ? "First wrong step" : capitalised(mark.verdict)),
    ...mark.remarks.map(remark),
    ...doubts.map(({ message }) => element("p", {}, inWords({ ...message, place: "" }))),
    mark.verdict === "wrong" && links(mark, to),
  );
}

/** One line on the whole sheet. */
export function summaryOf({ marks, tally, unread }: Marks): string {
  const first = marks.find(({ verdict }) => verdict === "wrong");
  const given = marks.filter(({ verdict }) => verdict !== "blank");
  const notRead = unread.length > 0 ? ` Not read: ${unread.map(({ id }) => id).join(", ")}.` : "";
  if (given.length === 0) {
    return notRead.trim() || "Nothing is filled in yet.";
  }
  const isRight = unread.length === 0 && given.every(({ verdict }) => verdict === "right");
  const verdict = first ? ` The first wrong step is ${first.id}.` : isRight ? " Every answer given is right." : "";
  return `${capitalised(tally)}.${verdict}${notRead}`;
}
