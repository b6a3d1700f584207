// Sends a form once however often it is clicked, and puts the cursor in the first field that is wrong.

// A form that answers with a download never leaves the page, so it must come back to life by itself.
const BUSY_MILLISECONDS = 5000;

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (form.getAttribute('aria-busy')) {
    event.preventDefault();
  } else if (!event.defaultPrevented && (event.submitter?.formMethod || form.method) === 'post') {
    form.setAttribute('aria-busy', 'true');
    setTimeout(() => form.removeAttribute('aria-busy'), BUSY_MILLISECONDS);
  }
});

document.addEventListener('change', ({ target }) => {
  if (target.form?.hasAttribute('data-send-on-change')) {
    target.form.requestSubmit();
  }
});

document.querySelector('[aria-invalid="true"]')?.focus();
