// The form of an element, of the defaults, of a group, or of the cases of the exports.
import { $, action, answer, changed, listOf, make, ownElement, say, state } from "./state.js";

let subject, layout, tiers;

export const prefix = () =>
  state.shared === null ? state.element : typeof state.shared === "number" ? `groups.${state.shared + 1}` : state.shared;

// An element that comes from a table or an export gets an entry of its own when it is first edited.
export function section(kind, create = false) {
  const project = state.project;
  if (typeof state.shared === "number") return project.groups[state.shared];
  if (state.shared === "exports.cases") return create ? (project.exports.cases ||= {}) : project.exports.cases || {};
  if (state.shared) return create ? (project.defaults ||= {}) : project.defaults || {};
  if (!ownElement() && create) project.elements = [...listOf(project.elements), { id: state.element, kind }];
  return ownElement() ?? {};
}

export const written = (value) => (Array.isArray(value) ? value.join("; ") : (value ?? ""));

function parsed(text, field) {
  if (!field.list || text.trim().startsWith("=")) return text;
  const between = text.includes(";") || field.names ? ";" : /(?<![\d۰-۹])[,،]|[,،] /;
  return text.replace(/^\s*\[|\]\s*$/g, "").split(between).map((item) => item.trim()).filter(Boolean);
}

export function solveButton(name, output, use) {
  const choose = (value) => make("button", { dir: "ltr", onclick: () => (use(value), output.replaceChildren()), disabled: !use }, value);
  const span = ({ low, high, bounds }) => {
    const ends = low === null && high === null ? [say("at every value tried")] : low === high ? [choose(low)]
      : [low !== null && say("from"), low !== null && choose(low), high !== null && say("up to"), high !== null && choose(high)];
    const parts = [say("Nothing fails"), ...ends, make("small", { dir: "ltr" }, bounds.join(", "))];
    return make("div", {}, ...parts.filter(Boolean).flatMap((part) => [part, " "]));
  };
  const onclick = action(async () => {
    output.replaceChildren("…");
    const element = state.shared === "defaults" ? "defaults" : state.element;
    const found = await answer("solve", { element, name }).catch((error) => ({ ranges: [], notes: [error.message] }));
    output.replaceChildren(...found.ranges.map(span), ...found.notes.map((note) => make("div", { className: "incomplete" }, note)));
  });
  const title = say("What would pass?");
  return make("button", { className: "solve", title, "aria-label": `${title} ${name}`, onclick }, "?");
}

function row(field, kind) {
  const id = `field-${field.name}`, value = written(section()[field.name]);
  const picks = field.words.length && (!value || field.words.includes(value));
  const control = picks
    ? make("select", {}, make("option", { value: "" }), ...field.words.map((word) => make("option", {}, word)))
    : make("input", { autocomplete: "off", spellcheck: false });
  Object.assign(control, { id, value, dir: "ltr" });
  control.dataset.path = `${prefix()}.${field.name}`;
  control.setAttribute("aria-describedby", `${id}-remark`);
  control.oninput = () => {
    const values = section(kind, true);
    if (control.value.trim()) values[field.name] = parsed(control.value, field);
    else delete values[field.name];
    changed();
  };
  const solution = make("div", { className: "solution", "aria-live": "polite" });
  const use = (text) => ((control.value = text), control.oninput());
  const solves = !field.names && (state.shared === null || state.shared === "defaults");
  return make("div", { className: "field" },
    make("label", { htmlFor: id }, field.title, " ", make("code", {}, field.name)),
    control,
    solves ? solveButton(field.name, solution, use) : make("span"),
    make("div", { className: "remark", id: `${id}-remark` }),
    solution);
}

// A field stays where it first appeared, so that nothing moves under the cursor.
export function showFields(fields, kind) {
  const key = JSON.stringify([prefix(), state.lang, state.opening]);
  if (key !== subject) [subject, tiers, layout] = [key, {}, new Map()];
  const values = section(), focused = document.activeElement?.id;
  const groups = { first: [], missing: [], rest: [] };
  for (const field of fields.filter((field) => !field.per_case || field.name in values)) {
    const tier = field.tier === "rest" && field.name in values ? "first" : field.tier;
    if (!tiers[field.name] || (tiers[field.name] === "rest" && tier === "missing" && focused !== `field-${field.name}`)) tiers[field.name] = tier;
    if (!layout.has(field.name)) layout.set(field.name, row(field, kind));
    const node = layout.get(field.name), control = node.children[1];
    const inherited = field.name in values ? "" : field.inherited;
    if (control.options) control.options[0].text = inherited && `(${inherited})`;
    else control.placeholder = inherited || (field.list && field.unit ? `${field.unit}; ${field.unit}` : field.unit);
    groups[tiers[field.name]].push(node);
  }
  if (!layout.has("")) layout.set("", make("h2", {}, say("The verdicts also need")));
  place($("#fields"), groups.first);
  place($("#missing"), groups.missing.length ? [layout.get(""), ...groups.missing] : []);
  place($("#rest div"), groups.rest);
  $("#rest").hidden = !groups.rest.length;
}

function place(parent, nodes) {
  for (const child of [...parent.children]) if (!nodes.includes(child)) child.remove();
  nodes.forEach((node, at) => parent.children[at] === node || parent.insertBefore(node, parent.children[at] ?? null));
}

// Returns the problems that have no field in sight.
export function showProblems(errors, warnings) {
  const controls = [...document.querySelectorAll("#inputs [data-path]")];
  for (const remark of document.querySelectorAll(".remark")) Object.assign(remark, { textContent: "", className: "remark" });
  for (const control of controls) control.removeAttribute("aria-invalid");
  const elsewhere = (problem, wrong) => {
    const control = controls.find(({ dataset }) => `${problem.path}.`.startsWith(`${dataset.path}.`));
    if (!control) return true;
    const remark = document.getElementById(control.getAttribute("aria-describedby"));
    remark.append(problem.message, " ");
    if (wrong) remark.classList.add("error"), control.setAttribute("aria-invalid", "true");
    control.closest("details")?.setAttribute("open", "");
    return false;
  };
  return [errors.filter((error) => elsewhere(error, true)), warnings.filter((warning) => elsewhere(warning, false))];
}
