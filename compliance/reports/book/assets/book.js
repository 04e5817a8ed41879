const byId = (id) => document.getElementById(id);
let unpacking;

function packed() {
  if (!unpacking) {
    const text = atob(byId("packed").textContent);
    const bytes = new Uint8Array(text.length);
    for (let n = 0; n < text.length; n++) bytes[n] = text.charCodeAt(n);
    unpacking = new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  }
  return unpacking;
}

async function go(id) {
  const folded = [...document.querySelectorAll(".folded")].find((part) => part.dataset.chapter === id.split("-")[0]);
  if (folded) {
    folded.className = "chapter";
    folded.querySelector("button").outerHTML = (await packed())[folded.dataset.chapter];
  }
  reveal(id);
}

followSymbols((id) => (location.hash === `#${id}` ? go(id) : (location.hash = id)));
addEventListener("hashchange", () => go(location.hash.slice(1)));
if (location.hash) go(location.hash.slice(1));

const table = byId("checks");
if (table) {
  const first = [...table.tBodies[0].rows].map((row) => row.outerHTML);
  const decoder = document.createElement("textarea");
  const folded = (text) =>
    text.toLowerCase().replace(/[۰-۹]/g, (digit) => digit.charCodeAt(0) - 1776).replace(/[\u061c\u200c]/g, "");
  const described = (html) => {
    let text = html.replace(/<\/td>/g, " ").replace(/<[^>]*>/g, "");
    if (text.includes("&")) [decoder.innerHTML, text] = [text, null];
    const ratios = [...html.matchAll(/data-ratio="([^"]*)"/g)].map((match) => Number(match[1]));
    const statuses = [...html.matchAll(/class="status \w+">\S+ ([^<]*)/g)].map((match) => match[1]);
    const ratio = ratios.length ? Math.max(...ratios) : html.includes('"status fail"') ? 1e300 : -1e300;
    return { html, statuses, ratio, text: folded(text ?? decoder.value) };
  };
  let rows, room = first.length;

  const update = async () => {
    const more = (await packed()).rows;
    rows ??= [...first, ...more].map(described);
    const words = folded(byId("search").value).split(/\s+/), status = byId("status").value;
    const chosen = rows.filter((row) => (!status || row.statuses.includes(status)) && words.every((word) => row.text.includes(word)));
    if (byId("sort").checked) chosen.sort((a, b) => b.ratio - a.ratio);
    table.tBodies[0].innerHTML = chosen.slice(0, room).map((row) => row.html).join("");
    byId("count").value = `${chosen.length} / ${rows.length}`;
    byId("more").hidden = chosen.length <= room;
  };
  for (const id of ["search", "status", "sort"]) byId(id).addEventListener("input", update);
  byId("more").hidden = Number(byId("count").value) <= room;
  byId("more").addEventListener("click", () => ((room += 1000), update()));
}
