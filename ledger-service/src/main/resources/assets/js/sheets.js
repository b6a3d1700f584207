// Previews a sheet without leaving the page, so that the chosen file is still there to be recorded.

const form = document.getElementById('upload');
const chooser = document.getElementById('sheet');
const lost = document.getElementById('lost');
const reading = document.getElementById('reading');
const choices = new Map();
let chosenFor = '';
let latest = 0;

async function preview() {
  const mine = ++latest;
  const [file] = chooser.files;
  lost.hidden = true;
  chooser.setCustomValidity(file?.size > chooser.dataset.mostBytes ? 'A sheet holds at most 8 MiB; send it in parts.' : '');
  if (!file || !chooser.reportValidity()) {
    reading.replaceChildren();
    return;
  }
  form.elements.choices.value = [...choices].map(([key, value]) => `${key}=${value}`).join('\n');
  reading.ariaBusy = 'true';
  reading.querySelector('[name=previewed]')?.setAttribute('disabled', '');
  const fresh = await read().catch(() => null);
  if (mine === latest) {
    lost.hidden = Boolean(fresh);
    keepingThePlace(() => reading.replaceChildren(...fresh?.children ?? []));
    reading.ariaBusy = 'false';
  }
}

async function read() {
  const answer = await fetch(form.action, { method: 'POST', body: new FormData(form), redirect: 'manual' });
  return new DOMParser().parseFromString(await answer.text(), 'text/html').getElementById('reading');
}

// Keeps what was typed, the open tabs, their scrolling and the focus, while the preview is replaced.
function keepingThePlace(replace) {
  const typed = [...reading.querySelectorAll('input[id]')].filter((input) => input.value !== input.defaultValue);
  const tabs = new Map([...reading.querySelectorAll('details[open]')].map((tab) => {
    const { scrollLeft, scrollTop } = tab.querySelector('.scroll');
    return [tab.dataset.tab, [scrollLeft, scrollTop]];
  }));
  const focused = document.activeElement;
  const section = focused.closest('#reading section')?.id;
  replace();
  typed.forEach(({ id, value }) => Object.assign(document.getElementById(id) ?? {}, { value }));
  for (const tab of reading.querySelectorAll('details')) {
    if (tabs.has(tab.dataset.tab)) {
      tab.open = true;
      tab.querySelector('.scroll').scrollTo(...tabs.get(tab.dataset.tab));
    }
  }
  [...reading.querySelectorAll(`#${section} [data-choice]`)].find(({ dataset }) => dataset.choice === focused.dataset.choice)?.focus();
}

// A file that was put right keeps the choices for its columns, but its rows may have moved.
function forgetChoicesOfTheLastFile() {
  const name = chooser.files[0]?.name ?? chosenFor;
  [...choices.keys()].filter((key) => name !== chosenFor || /^(row|look-alike):/.test(key)).forEach((key) => choices.delete(key));
  chosenFor = name;
  reading.replaceChildren();
}

form.addEventListener('change', (event) => {
  if (event.target === chooser) {
    forgetChoicesOfTheLastFile();
  }
  preview();
});

reading.addEventListener('change', ({ target }) => {
  const key = target.dataset.choice;
  if (key && form.elements[key]) {
    form.elements[key].value = target.value;
  } else if (key) {
    choices.set(key, target.value.replaceAll('=', '').trim() || 'automatic');
  }
  if (key) {
    preview();
  }
});

// Choosing the same file again, once it has been put right, must count as a change.
chooser.addEventListener('click', () => {
  chooser.value = '';
  preview();
});

form.addEventListener('submit', (event) => {
  if (event.submitter?.name !== 'previewed') {
    event.preventDefault();
    preview();
  }
});
