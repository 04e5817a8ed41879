// Verdicts and figures. The HTML comes from the report's renderer, which escapes all text.
import { $, action, answer, make, say } from "./state.js";

export const showDetail = (request, more) => action(async () => {
  $("#detail > div").innerHTML = (await answer(request, more)).html;
  $("#detail").showModal();
  $("#detail").scrollTop = 0;
});

const verdict = (found) => make("button", { className: "verdict", "data-check": found.id, "data-status": found.status, onclick: showDetail("trace", { name: found.id }) },
  make("span", {}, found.title), make("span", { innerHTML: found.outcome }), make("small", { innerHTML: found.source }),
  ...found.notes.map((note) => make("small", {}, note)));

// While an input is wrong, no earlier verdict is left standing.
export function showResults(found, warnings) {
  const verdicts = found.verdicts ?? [], idle = verdicts.filter(({ status }) => status === "not_applicable");
  const halted = found.errors.length ? [make("p", { className: "incomplete" }, say("There are no verdicts until the errors are mended."))] : [];
  $("#subject").replaceChildren(make("bdi", {}, found.element ?? ""), found.title ? ` · ${found.title}` : "");
  $("#overall").innerHTML = found.overall ?? "";
  $("#verdicts").replaceChildren(...halted, ...verdicts.filter((item) => !idle.includes(item)).map(verdict));
  $("#idle div").replaceChildren(...idle.map(verdict));
  $("#idle summary").textContent = `${say("not applicable")}: ${idle.length}`;
  $("#idle").hidden = !idle.length;
  $("#figures").innerHTML = found.figures ?? "";
  $("#warnings ul").replaceChildren(...warnings.map(({ text }) => make("li", {}, text)));
  $("#warnings summary").textContent = `${say("Warnings")}: ${warnings.length}`;
  $("#warnings").hidden = !warnings.length;
}
