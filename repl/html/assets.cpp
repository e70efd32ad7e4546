#include "repl/html/assets.hpp"

namespace scholium::html {

Asset style_sheet() {
  return {"scholium.css", R"css(:root {
  color-scheme: light dark;
  --paper: #fdfcf8; --panel: #f4f1e8; --card: #ffffff; --rule: #e2ddcf; --ink: #24292f; --faint: #757063;
  --keyword: #8f2d3c; --step: #a8560b; --name: #17508f; --type: #6b44a3; --variable: #1c6e4a; --method: #0c6b78;
  --accent: #eef5fc; --mark: #fff1c2; --error: #b3261e; --warning: #8a6100;
  --mono: "JetBrains Mono", "DejaVu Sans Mono", ui-monospace, Menlo, Consolas, monospace;
  --serif: Charter, "Iowan Old Style", Georgia, "DejaVu Serif", serif;
  --sans: system-ui, "DejaVu Sans", sans-serif;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #191b1f; --panel: #212429; --card: #1e2126; --rule: #363b43; --ink: #dfe2e6; --faint: #979da6;
    --keyword: #f08d9b; --step: #eab06b; --name: #8cbcf5; --type: #c3a6f0; --variable: #82d1a7; --method: #6fd0dc;
    --accent: #1f2c3c; --mark: #463c17; --error: #ff8a80; --warning: #e8c35c;
  }
}
* { box-sizing: border-box; }
body { margin: 0; display: flex; background: var(--paper); color: var(--ink); font: 14px/1.55 var(--sans); }
a { color: inherit; text-decoration: none; }
a[href]:hover { text-decoration: underline; }
h1 { margin: .6rem 0 0; font: 600 1.5rem/1.25 var(--serif); overflow-wrap: anywhere; }
h2 { margin: 1.6rem 0 .4rem; color: var(--faint); font-size: .7rem; letter-spacing: .08em; text-transform: uppercase; }
small { display: block; color: var(--faint); font: 11px/1.5 var(--sans); }

nav { position: sticky; top: 0; flex: 0 0 16rem; height: 100vh; padding: 1.4rem; overflow-y: auto;
      background: var(--panel); border-right: 1px solid var(--rule); font-size: 13px; }
nav a { display: block; padding: .25rem 0; line-height: 1.35; overflow-wrap: anywhere; }
nav .inner { padding-left: 1rem; }
nav .home, nav p { color: var(--faint); }
nav .home::before { content: "← "; }
nav p { margin: .2rem 0 1rem; }
nav .hint { margin-top: .5rem; font-size: 11px; }
nav button { padding: .35rem .8rem; background: var(--card); color: inherit; border: 1px solid var(--rule);
             border-radius: 6px; font: inherit; cursor: pointer; }
nav button[aria-pressed="true"] { background: var(--mark); }

main { flex: 1; min-width: 0; padding: 1.6rem 2rem 40vh 0; counter-reset: line; }
.line, pre, table, code { font: 13px/1.6 var(--mono); font-variant-ligatures: none; }
.line { position: relative; min-height: 1.6em; padding-left: 4.5rem; white-space: pre-wrap; overflow-wrap: anywhere;
        counter-increment: line; }
.line::before { content: counter(line); position: absolute; bottom: auto; left: 0; width: 3.3rem; text-align: right;
                color: var(--faint); opacity: .6; }
.line:has(.heading)::before { bottom: .15em; }
.line:target, .line:has(:target) { background: var(--mark); }
[id] { scroll-margin-top: 20vh; }
.line button { padding: 0; background: none; border: 0; font-family: inherit; font-size: inherit; cursor: pointer;
               line-height: inherit; text-decoration: underline dotted; text-underline-offset: 3px; user-select: text; }
.line button:hover, .line button[aria-expanded="true"] { background: var(--mark); }

.keyword { color: var(--keyword); font-weight: 700; }
.step { color: var(--step); font-weight: 700; }
.minor { color: var(--keyword); }
.defined { font-weight: 700; }
.constant, .theory { color: var(--name); }
.type, .attribute { color: var(--type); }
.variable { color: var(--variable); }
.method { color: var(--method); }
.quote, .comment { color: var(--faint); }
.comment { font-style: italic; }
.prose { font: 14.5px/1.4 var(--serif); }
.heading { font: 600 19px/1.6 var(--serif); }

pre, figure { margin: .4rem 0 .6rem 4.5rem; }
pre { padding: .5rem .9rem; overflow-x: auto; background: var(--panel); border-left: 3px solid var(--rule);
      border-radius: 0 6px 6px 0; }
pre.goal { background: var(--accent); border-color: var(--name); }
pre.error { color: var(--error); border-color: var(--error); }
pre.warning { color: var(--warning); border-color: var(--warning); }

figure { width: fit-content; max-width: calc(100% - 4.5rem); margin-block: 1rem; overflow-x: auto;
         background: var(--card); border: 1px solid var(--rule); border-radius: 8px; }
figcaption { padding: .6rem .9rem; background: var(--panel); font: 15px var(--serif); }
figcaption code { font-weight: 700; }
table { width: 100%; border-collapse: collapse; font-size: 12px; }
th, td { padding: .3rem .9rem; border-top: 1px solid var(--rule); text-align: left; vertical-align: top; }
th + th, td + td { min-width: 13.5rem; border-left: 1px solid var(--rule); }
td:first-child { white-space: pre; }
th:first-child, .precondition td:first-child { color: var(--faint); font: 11px/19px var(--sans); }
.precondition td { border-bottom: 3px double var(--rule); }
.merged { background: var(--accent); }
.assertion { display: block; padding-left: 1ch; }
.assertion span { display: inline-block; }
.assertion :first-child::before { content: "⦃"; display: inline-block; width: 1ch; margin-left: -1ch;
                                  color: var(--faint); }
.assertion :last-child::after { content: "⦄"; color: var(--faint); }
tbody tr:hover td { background: var(--mark); }

.index { max-width: 64rem; margin: auto; padding: 3rem 2rem; }
.index h1 { margin-bottom: 1.2rem; font-size: 2.2rem; }
.index div { display: grid; grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr)); gap: .6rem; }
.index a { padding: .6rem .9rem; background: var(--card); color: var(--name); border: 1px solid var(--rule);
           border-radius: 8px; overflow-wrap: anywhere; }

@media (max-width: 55rem) {
  body { display: block; }
  nav { position: static; height: auto; }
}
@media print { nav { display: none; } }
)css"};
}

Asset script() {
  return {"scholium.js", R"js("use strict";

function showGoal(button, shown) {
  button.setAttribute("aria-expanded", shown);
  document.getElementById(button.getAttribute("aria-controls")).hidden = !shown;
}

document.addEventListener("click", ({ target }) => {
  if (target.matches("[aria-controls]")) {
    showGoal(target, target.getAttribute("aria-expanded") !== "true");
  } else if (target.id === "all-goals") {
    const shown = target.getAttribute("aria-pressed") !== "true";
    target.setAttribute("aria-pressed", shown);
    for (const button of document.querySelectorAll("[aria-controls]")) showGoal(button, shown);
  }
});
)js"};
}

}  // namespace scholium::html
