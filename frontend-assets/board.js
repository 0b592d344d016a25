// Dragging on the board. A drop sends the same request as the card's own buttons would.
document.addEventListener("htmx:load", ({ target }) => {
  target.querySelectorAll(".cards").forEach((list) => {
    Sortable.create(list, {
      group: "tasks",
      draggable: ".task-card",
      filter: "button",
      preventOnFilter: false,
      sort: list.matches(".cards-queue"),
      // On a touch screen a short press scrolls, and a long one picks the card up.
      delay: 250,
      delayOnTouchOnly: true,
      forceFallback: true,
      fallbackOnBody: true,
      fallbackTolerance: 4,
      emptyInsertThreshold: 12,
      onEnd({ item, from, to, oldDraggableIndex, newDraggableIndex }) {
        if (from !== to || oldDraggableIndex !== newDraggableIndex) {
          const place = to.matches(".cards-queue") ? newDraggableIndex + 1 : "";
          htmx.ajax("POST", item.dataset.task, {
            source: document.getElementById("Board"),
            values: { do: "drop", from: from.dataset.person, assigneeId: to.dataset.person, place },
          });
        }
      },
    });
  });
});
