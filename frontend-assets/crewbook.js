// Conveniences only: every page works without this file.
(() => {
  "use strict";

  const LONG_MENU = 15;

  const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/ı/g, "i").toLowerCase();

  /** Puts a box above a long menu that narrows it to the entries which hold what is typed. */
  function makeNarrowable(menu) {
    if (menu.options.length <= LONG_MENU) {
      return;
    }
    const entries = Array.from(menu.options, (option) => ({ option, text: folded(option.text) }));
    const box = Object.assign(document.createElement("input"), {
      type: "search",
      className: "form-control narrow-menu",
      placeholder: menu.dataset.narrow,
    });
    box.setAttribute("aria-label", `${menu.labels[0].textContent.trim()}: ${menu.dataset.narrow}`);
    box.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        event.preventDefault();
        menu.focus();
      }
    });
    box.addEventListener("input", () => {
      const words = folded(box.value).split(/\s+/).filter(Boolean);
      const chosen = menu.selectedOptions[0];
      const matches = entries.filter(({ text }) => words.every((word) => text.includes(word))).map(({ option }) => option);
      menu.replaceChildren(...(matches.length ? matches : [chosen]));
      (matches.length && !matches.includes(chosen) ? matches[0] : chosen).selected = true;
    });
    menu.before(box);
  }

  /** The set-up form starts from the browser's time zone. */
  function suggestTimeZone(menu) {
    const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (menu.value === "UTC" && Array.from(menu.options).some((option) => option.value === zone)) {
      menu.value = zone;
    }
  }

  function closeMenus(except) {
    document.querySelectorAll("details.menu[open]").forEach((menu) => {
      menu.open = menu.contains(except);
    });
  }

  document.addEventListener("htmx:load", ({ target }) => {
    target.querySelectorAll("select[data-narrow]").forEach(makeNarrowable);
    target.querySelectorAll("#SetUpForm:not(:has(.is-invalid)) #timeZone").forEach(suggestTimeZone);
  });

  document.addEventListener("input", ({ target }) => {
    if (target.dataset.most) {
      target.setCustomValidity([...target.value].length > Number(target.dataset.most) ? target.title : "");
    }
  });

  document.addEventListener("focusin", ({ target }) => {
    if (target.matches(".secret")) {
      target.select();
    }
  });

  document.addEventListener("click", ({ target }) => closeMenus(target));

  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      document.querySelector("details.menu[open] > summary")?.focus();
      closeMenus(null);
    }
    // A page with a form to fill in has no shortcuts, so that a stray key never throws typed text away.
    const busy = event.target.matches("input, textarea, select") || document.querySelector("main form.panel");
    const newTask = document.getElementById("main").dataset.newTask;
    if (event.key === "n" && newTask && !busy && !event.ctrlKey && !event.metaKey && !event.altKey) {
      location.assign(newTask);
    }
  });

  document.addEventListener("htmx:sendError", () => {
    document.getElementById("Offline").hidden = false;
  });

  document.addEventListener("htmx:afterSwap", () => {
    document.getElementById("Offline").hidden = true;
  });

  // The button that was pressed may be gone after a swap; the keyboard then goes on from the notice.
  document.addEventListener("htmx:afterSettle", () => {
    const notice = document.getElementById("Notice");
    if (notice && document.activeElement === document.body) {
      notice.tabIndex = -1;
      notice.focus({ preventScroll: true });
    }
  });
})();
