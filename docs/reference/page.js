/* global document */
// What TypeDoc's pages lack: a menu that works by keyboard, and a search that waits for its index.
{
  const [menu, skip, input, status, script] = [
    "menu",
    "skip",
    "tsd-search-input",
    "tsd-search-status",
    "tsd-search-script",
  ].map((id) => document.getElementById(id));
  const page = document.documentElement;
  const isOpen = () => page.classList.contains("has-menu");
  const focusSidebar = () => document.querySelector("#tsd-nav-container a")?.focus();

  const setOpen = (open) => {
    page.classList.toggle("has-menu", open);
    menu.ariaExpanded = String(open);
    if (open) focusSidebar();
  };

  menu.addEventListener("click", () => setOpen(!isOpen()));
  skip.addEventListener("click", (event) => {
    event.preventDefault();
    if (menu.offsetParent) setOpen(true);
    else focusSidebar();
  });
  document.addEventListener("click", ({ target }) => {
    if (target.closest(".overlay, .col-sidebar a")) setOpen(false);
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !isOpen()) return;
    setOpen(false);
    menu.focus();
  });

  // search/dialog.js comes with the index, and acts on this.
  input.addEventListener("keydown", ({ key }) => (input.dataset.entered = key === "Enter"));
  const showFailure = () =>
    (status.innerHTML = "<div>The search could not be loaded. Reload the page to try again.</div>");
  if (script.dataset.failed) showFailure();
  script.addEventListener("error", showFailure);
}
