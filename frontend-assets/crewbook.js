// Conveniences only: every page works without this file.
(() => {
  "use strict";

  const LONG_MENU = 15;
  const RESEND_AFTER_MILLIS = 10000;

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
    let chosen = menu.selectedOptions[0];
    menu.addEventListener("change", () => {
      chosen = menu.selectedOptions[0];
    });
    box.addEventListener("input", () => {
      const typed = folded(box.value).trim();
      const matches = entries.filter(({ text }) => typed.split(/\s+/).every((word) => text.includes(word)));
      const starting = matches.filter(({ text }) => text.startsWith(typed));
      // The choice moves only to an entry that nothing else could be taken for.
      const only = [starting, matches].find((found) => typed && found.length === 1)?.[0].option;
      menu.replaceChildren(...entries.filter((entry) => entry.option === chosen || matches.includes(entry)).map(({ option }) => option));
      (only ?? chosen).selected = true;
      box.setCustomValidity(typed && !only && !matches.some(({ option }) => option === chosen) ? menu.dataset.unpicked : "");
    });
    menu.addEventListener("change", () => box.setCustomValidity(""));
    menu.before(box);
  }

  /** The set-up form starts from the browser's time zone. */
  function suggestTimeZone(menu) {
    const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (menu.value === "UTC" && Array.from(menu.options).some((option) => option.value === zone)) {
      menu.value = zone;
    }
  }

  function sayOffline(reason) {
    const notice = document.getElementById("Offline");
    notice.dataset.usual ??= notice.textContent;
    Object.assign(notice, { hidden: false, textContent: reason ?? notice.dataset.usual });
  }

  function closeMenus(except) {
    document.querySelectorAll("details.menu[open]").forEach((menu) => {
      menu.open = menu.contains(except);
    });
  }

  document.addEventListener("htmx:load", ({ target }) => {
    target.querySelectorAll("select[data-narrow]").forEach(makeNarrowable);
    // Enter presses a form's first button, even a hidden one.
    target.querySelectorAll(".finder .find").forEach((button) => button.remove());
    target.querySelectorAll("#SetUpForm:not(:has(.is-invalid)) #timeZone").forEach(suggestTimeZone);
  });

  document.addEventListener("input", ({ target }) => {
    if (target.dataset.most) {
      target.setCustomValidity([...target.value].length > Number(target.dataset.most) ? target.title : "");
    }
  });

  document.addEventListener("change", ({ target }) => {
    if (target.dataset.megabytes) {
      target.setCustomValidity(target.files[0]?.size > target.dataset.megabytes * 1024 * 1024 ? target.title : "");
      target.reportValidity();
    }
    if (target.id === "PickAll") {
      document.querySelectorAll(".pick").forEach((box) => (box.checked = target.checked));
    }
  });

  // A form that is on its way is not sent again. The page that it leaves is remembered as one to fetch, so Back never offers to resend a post.
  let sentAt = -Infinity;
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || event.target.getAttribute("method") !== "post") {
      return;
    }
    if (event.timeStamp - sentAt < RESEND_AFTER_MILLIS) {
      event.preventDefault();
      return;
    }
    sentAt = event.timeStamp;
    history.replaceState(history.state, "", location.href);
  });
  addEventListener("pageshow", ({ persisted }) => {
    // Back can bring a summary out of the browser's memory as if it were still to be confirmed.
    if (persisted && new URLSearchParams(location.search).has("review")) {
      location.reload();
    }
    sentAt = -Infinity;
  });
  
  document.addEventListener("htmx:afterSwap", ({ detail }) => {
    if (detail.requestConfig?.verb === "post") {
      document.getElementById("main").classList.add("just-changed");
    }
  });
  
  // An address says only what is filtered by.
  document.addEventListener("htmx:configRequest", ({ detail }) => {
    if (detail.verb === "get") {
      [...detail.formData].filter(([, value]) => value === "").forEach(([name]) => detail.formData.delete(name));
    }
  });

  document.addEventListener("htmx:xhr:progress", ({ target, detail }) => {
    const bar = target.querySelector(":scope > progress");
    if (bar && detail.total) {
      Object.assign(bar, { hidden: false, max: detail.total, value: detail.loaded });
    }
  });

  // While the server cannot work, the page stays as it is, with whatever was typed, and says why.
  document.addEventListener("htmx:beforeOnLoad", (event) => {
    if (event.detail.xhr.status === 503) {
      event.preventDefault();
      sayOffline(new DOMParser().parseFromString(event.detail.xhr.responseText, "text/html").querySelector(".reason")?.textContent);
    }
  });

  // The form that was sent is the one form that must not be preserved: it comes back empty, or with its errors.
  document.addEventListener("htmx:beforeSwap", ({ detail }) => {
    const sent = detail.requestConfig?.elt.closest("form[hx-preserve]");
    if (sent) {
      sent.id += "Sent";
    }
  });

  // When the sign-in has run out, htmx leaves the page; what was being typed waits in this tab for the way back.
  document.addEventListener("htmx:beforeOnLoad", ({ detail }) => {
    if (detail.xhr.getResponseHeader("HX-Redirect")) {
      const typed = Array.from(document.querySelectorAll("[hx-preserve] :is(textarea, input[type=text])"), (box) => [box.id, box.value]);
      sessionStorage.setItem(location.pathname, JSON.stringify(typed));
    }
  });

  document.addEventListener("DOMContentLoaded", () => {
    JSON.parse(sessionStorage.getItem(location.pathname) ?? "[]").forEach(([id, value]) => {
      const box = document.getElementById(id);
      if (box && !box.value) {
        box.value = value;
      }
    });
    sessionStorage.removeItem(location.pathname);
  });

  // A reply that is not the page asked for, such as an error, replaces the whole of it.
  document.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (detail.isError || detail.xhr.status >= 400) {
      Object.assign(detail, { target: document.getElementById("main"), selectOverride: "#main" });
    }
  });

  // After adding a step, the next one can be typed straight away.
  document.addEventListener("htmx:afterSettle", ({ detail }) => {
    if (detail.requestConfig?.elt.id.startsWith("StepForm")) {
      document.getElementById("step")?.focus();
    }
    
  });

  document.addEventListener("focusin", ({ target }) => {
    if (target.matches(".secret")) {
      target.select();
    }
  });

  document.addEventListener("click", ({ target }) => {
    closeMenus(target);
    if (target.id === "Print") {
      print();
    }
  });

  document.addEventListener("keydown", (event) => {
    if (event.target.dataset.finds && ["Enter", "ArrowDown"].includes(event.key) && !event.isComposing) {
      event.preventDefault();
      document.getElementById(event.target.dataset.finds).focus();
    }
    if (event.key === "Escape") {
      document.querySelector("details.menu[open] > summary")?.focus();
      closeMenus(null);
    }
    // A page with a form to fill in has no shortcuts, so that a stray key never throws typed text away.
    const busy = event.target.matches("input, textarea, select") || document.querySelector("main form.panel") || document.querySelector("#InPlace, #RewriteForm")
      || ["text", "QuickTitle"].some((id) => document.getElementById(id)?.value);
    const newTask = document.getElementById("NewTask")?.href ?? document.getElementById("main").dataset.newTask;
    if (event.key === "/" && document.getElementById("TopSearch") && !event.target.matches("input, textarea, select")) {
      event.preventDefault();
      ["#Search", "#TopSearch", ".top-search-link"].map((selector) => document.querySelector(selector)).find((found) => found?.offsetParent)?.focus();
    }
    if (event.key === "n" && newTask && !busy && !event.ctrlKey && !event.metaKey && !event.altKey) {
      location.assign(newTask);
    }
  });

  document.addEventListener("htmx:sendError", () => sayOffline());

  document.addEventListener("htmx:afterSwap", () => {
    document.getElementById("Offline").hidden = true;
  });

  // The button that was pressed may be gone after a swap; the keyboard then goes on from the notice.
  document.addEventListener("htmx:afterSettle", () => {
    const notice = document.getElementById("Notice");
    if (notice && document.activeElement === document.body) {
      notice.tabIndex = -1;
      notice.classList.toggle("notice-floating", notice.getBoundingClientRect().top < 0);
      notice.focus({ preventScroll: true });
    }
  });
})();

// Choosing a line's category says that it is to be booked.
document.addEventListener("change", (event) => {
  const tick = document.getElementById(event.target.dataset?.ticks);
  if (tick) tick.checked = event.target.value !== "";
});
