// Previews a sheet without leaving the page, so that the chosen file is still there to be recorded.

const form = document.getElementById('upload');
const chooser = document.getElementById('sheet');
const lost = document.getElementById('lost');
const reading = document.getElementById('reading');
let latest = 0;

async function preview() {
  const mine = ++latest;
  const [file] = chooser.files;
  reading.replaceChildren();
  lost.hidden = true;
  chooser.setCustomValidity(file?.size > chooser.dataset.mostBytes ? 'A sheet holds at most 8 MiB; send it in parts.' : '');
  if (!file || !form.reportValidity()) {
    return;
  }
  const fresh = await read().catch(() => null);
  if (mine === latest) {
    lost.hidden = Boolean(fresh);
    reading.replaceChildren(...fresh?.children ?? []);
  }
}

async function read() {
  const answer = await fetch(form.action, { method: 'POST', body: new FormData(form), redirect: 'manual' });
  return new DOMParser().parseFromString(await answer.text(), 'text/html').getElementById('reading');
}

form.addEventListener('change', preview);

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
