// Fetches a challenge, has the device answer it, and sends the answer with the button's form.
document.querySelectorAll("[data-passkey-host]").forEach((button) => {
  "use strict";

  if (location.hostname !== button.dataset.passkeyHost || !window.PublicKeyCredential?.parseRequestOptionsFromJSON) {
    return;
  }
  button.hidden = false;
  document.getElementById("PasskeyElsewhere")?.remove();
  const { form } = button;

  async function answer() {
    const reply = await fetch(button.dataset.challenge, { method: "POST", body: new URLSearchParams({ _csrf: form.elements._csrf.value }) });
    if (reply.redirected) {
      // The sign-in has run out, or the password is wanted again. Sending the form says which, and keeps the name.
      if (form.elements.name) {
        form.submit();
      } else {
        location.reload();
      }
      return null;
    }
    const options = await reply.json();
    return options.user
      ? navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) })
      : navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) });
  }

  button.addEventListener("click", async (event) => {
    event.preventDefault();
    button.disabled = true;
    try {
      const credential = await answer();
      if (credential) {
        form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "credential", value: JSON.stringify(credential) }));
        form.submit();
      }
    } catch {
      document.getElementById("PasskeyFailed").hidden = false;
      button.disabled = false;
    }
  });
});
