// Dragging on the board of people, and on a project's columns. A drop sends the same request as the card's own buttons would.
document.addEventListener("htmx:load", ({ target }) => {
  target.querySelectorAll(".cards").forEach((list) => {
    Sortable.create(list, {
      group: "tasks",
      draggable: ".task-card",
      filter: "button, .task-card-fixed",
      preventOnFilter: false,
      sort: list.matches(".cards-queue"),
      // On a touch screen a short press scrolls, and a long one picks the card up.
      delay: 250,
      delayOnTouchOnly: true,
      forceFallback: true,
      fallbackOnBody: true,
      fallbackTolerance: 4,
      emptyInsertThreshold: 12,
      onEnd({ item, from, to, oldIndex, oldDraggableIndex, newDraggableIndex }) {
        if (from !== to || oldDraggableIndex !== newDraggableIndex) {
          const place = to.matches(".cards-queue") ? newDraggableIndex + 1 : "";
          // An answer replaces the board. If this one is still here, the move did not happen, and the card goes back.
          const putBack = () => {
            if (item.isConnected) {
              item.remove();
              from.insertBefore(item, from.children[oldIndex] ?? null);
              item.classList.remove("card-moving");
            }
          };
          const board = document.getElementById("Board");
          item.classList.add("card-moving");
          board.addEventListener("htmx:xhr:loadend", putBack, { once: true });
          htmx.ajax("POST", item.dataset.task, {
            source: board,
            values: to.dataset.column
              ? { do: "column", from: from.dataset.column, columnId: to.dataset.column }
              : { do: "drop", from: from.dataset.person, assigneeId: to.dataset.person, place },
          }).catch(putBack);
        }
      },
    });
  });
});
