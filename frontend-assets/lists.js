// The keyboard on a list of tasks. Each key presses a link or a button that is on the page anyway.
(() => {
  "use strict";

  const rows = () => Array.from(document.querySelectorAll("#TaskList > li"));
  const titleOf = (row) => row?.querySelector(".row-title");
  const showKeys = () => document.getElementById("Keys").showModal();

  function step(row, by) {
    const all = rows();
    titleOf(all[row ? Math.min(all.length - 1, Math.max(0, all.indexOf(row) + by)) : 0])?.focus();
  }

  /** Rows can be ticked only while selecting, so the first tick turns that on, and names its row in the address's fragment. */
  function tick(row) {
    const box = row.querySelector(".pick");
    if (box) {
      box.checked = !box.checked;
    } else {
      location.assign(`${document.getElementById("Select").href}#Pick${titleOf(row).pathname.split("/").pop()}`);
    }
  }

  const KEYS = {
    j: (row) => step(row, 1),
    k: (row) => step(row, -1),
    x: (row) => row && tick(row),
    e: (row) => row && location.assign(`${titleOf(row).href}/edit`),
    c: (row) => row?.querySelector("button.tick")?.click(),
    a: () => document.getElementById("QuickTitle")?.focus(),
    "?": showKeys,
  };

  document.addEventListener("keydown", (event) => {
    const typing = event.target.matches("input:not([type=checkbox]), textarea, select");
    if (event.key === "Escape" && event.target.id === "QuickTitle") {
      event.target.blur();
    } else if (document.getElementById("TaskList") && Object.hasOwn(KEYS, event.key) && !typing && !event.ctrlKey && !event.metaKey && !event.altKey
        && !document.querySelector("dialog[open]")) {
      event.preventDefault();
      KEYS[event.key](event.target.closest("#TaskList > li"));
    }
  });

  document.addEventListener("click", ({ target }) => target.id === "ShowKeys" && showKeys());

  addEventListener("load", () => {
    const named = /^#(Pick\d+|QuickTitle)$/.test(location.hash) && document.querySelector(location.hash);
    if (named) {
      named.checked = named.type === "checkbox";
      named.focus();
      history.replaceState(history.state, "", location.pathname + location.search);
    }
  });

  // A file that is named like a picture may be none.
  document.addEventListener("error", ({ target }) => target.matches?.(".thumbnail") && target.remove(), true);
})();
