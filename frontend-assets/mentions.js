// Offers people's names after an @ in a description or a comment.
(() => {
  "use strict";

  const typedName = (box) => /(?:^|[^\w.-])[@＠]([^\s＠]{0,30})$/u.exec(box.value.slice(0, box.selectionStart))?.[1];

  function offer(box, name) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "btn btn-quiet btn-sm", textContent: `@${name}` });
    button.addEventListener("click", () => {
      box.setRangeText(`${name} `, box.selectionStart - (typedName(box) ?? "").length, box.selectionStart, "end");
      button.parentElement.replaceChildren();
      box.focus();
    });
    return button;
  }

  document.addEventListener("input", async ({ target: box }) => {
    if (!box.dataset.mentions) {
      return;
    }
    const typed = typedName(box);
    const reply = typed === undefined ? null : await fetch(`${box.dataset.mentions}?q=${encodeURIComponent(typed)}`).catch(() => null);
    const names = reply?.ok && !reply.redirected ? await reply.json() : [];
    if (typed === typedName(box)) {
      box.parentElement.querySelector(".mention-offers").replaceChildren(...names.map((name) => offer(box, name)));
    }
  });
})();
