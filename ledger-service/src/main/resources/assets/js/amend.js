// Marks each field of the amendment form that no longer says what the record does.

function mark(field) {
  field.classList.toggle('changed', field.value.trim() !== field.dataset.recorded);
}

document.querySelectorAll('[data-recorded]').forEach((field) => {
  mark(field);
  field.addEventListener('input', () => mark(field));
});
