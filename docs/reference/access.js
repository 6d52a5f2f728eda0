// Changes to TypeDoc's markup for people who use a keyboard or a screen reader. page.js has their behaviour.
const CHANGES = [
  ['<div class="tsd-toolbar-contents', '<a id="skip" href="#tsd-nav-container">Skip to the sidebar</a>$&'],
  [
    /<a href="#" class="tsd-widget menu"[^>]*>(.*?)<\/a>/,
    '<button id="menu" class="tsd-widget menu" aria-label="Menu" aria-expanded="false">$1</button>',
  ],
  ['id="tsd-search-script"', '$& onerror="this.dataset.failed = true"'],
  ['<ul role="listbox"', '$& aria-label="Results"'],
  ['<div class="col-content"', '$& role="main"'],
  ['<div class="col-sidebar"', '$& role="complementary" aria-label="Sidebar"'],
  ['<nav id="tsd-sidebar-links"', '$& aria-label="Site"'],
  // A summary is a control, and may not hold another.
  [/<summary[^]*?<\/summary>/g, (summary) => summary.replace(/<a [^>]*"tsd-anchor-icon">.*?<\/a>/, "")],
  // A page's own example comes straight after its title.
  [/<\/h1>[^]*?(?=<h[23]|$)/, (lead) => lead.replaceAll("<h4", '<h4 aria-level="2"')],
  // A name is easier to read whole.
  [/<wbr\/?>/g, ""],
  // A block that scrolls sideways must be able to take the focus.
  [/<pre>(?=<code)/g, '<pre tabindex="0">'],
];

export const accessible = (html) => CHANGES.reduce((page, [from, to]) => page.replace(from, to), html);
