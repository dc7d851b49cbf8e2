/** A form's state as the parameters of an address. */

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** The fields that are filled in; a file cannot be kept. */
export function stateOf(form: HTMLFormElement): URLSearchParams {
  const state = new URLSearchParams();
  for (const [name, value] of new FormData(form))
    if (typeof value === "string" && value) state.set(name, value);
  return state;
}

/** Fills the form in. A field that the state lacks, or for which it names no choice, gets its default. */
export function restore(form: HTMLFormElement, state: URLSearchParams): void {
  form.reset();
  for (const control of form.querySelectorAll<Control>("[name]:not([type=file])")) {
    const value = state.get(control.name);
    if (value === null) continue;
    if (control instanceof HTMLSelectElement) {
      if ([...control.options].some((option) => option.value === value)) control.value = value;
    } else if (control instanceof HTMLInputElement && control.type === "radio") {
      if (control.value === value) control.checked = true;
    } else control.value = value;
  }
}

/** Runs `update` now and at each change, and keeps the form's state in the address's query. */
export function follow(form: HTMLFormElement, update: (state: URLSearchParams) => void): void {
  restore(form, new URLSearchParams(location.search));
  update(stateOf(form));
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    const state = stateOf(form);
    update(state);
    history.replaceState(null, "", `?${state}${location.hash}`);
  });
}
