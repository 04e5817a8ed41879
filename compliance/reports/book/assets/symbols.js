// A symbol in a formula leads to its own derivation, by mouse or by keyboard.
function followSymbols(go) {
  const follow = (event) => {
    const link = event.target.closest?.("[data-to]");
    if (link && (event.type === "click" || event.key === "Enter")) {
      event.preventDefault();
      go(link.dataset.to);
    }
  };
  document.addEventListener("click", follow);
  document.addEventListener("keydown", follow);
}

function reveal(id) {
  const target = document.getElementById(id);
  target?.scrollIntoView({ block: target.matches("h2, h3, h4") ? "start" : "center" });
  target?.focus({ preventScroll: true });
}
