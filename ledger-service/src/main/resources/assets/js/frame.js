// What works on every page: the theme switch, the search key, printing, copying, and rows that are links.

const root = document.documentElement;
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

// Choosing what the system already has goes back to following the system.
function switchTheme() {
  const system = systemIsDark.matches ? 'dark' : 'light';
  const chosen = (root.dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
  if (chosen === system) {
    delete root.dataset.theme;
  } else {
    root.dataset.theme = chosen;
  }
  document.cookie = `theme=${chosen}; path=/; samesite=lax; max-age=${chosen === system ? 0 : 365 * 86400}`;
}

// The text stays selected, so the keyboard can copy it where the browser keeps its clipboard from scripts.
function copy(button) {
  const source = document.getElementById(button.dataset.copy);
  getSelection().selectAllChildren(source);
  navigator.clipboard?.writeText(source.textContent).catch(() => {});
}

function followRow(target) {
  if (!target.closest('a, button, input, select, label, summary') && getSelection().isCollapsed) {
    target.closest('tr')?.querySelector('a.row-link')?.click();
  }
}

document.addEventListener('click', ({ target }) => {
  if (target.closest('[data-theme-switch]')) {
    switchTheme();
  } else if (target.closest('[data-print]')) {
    print();
  } else if (target.closest('[data-copy]')) {
    copy(target.closest('[data-copy]'));
  } else {
    followRow(target);
  }
});

document.addEventListener('keydown', (event) => {
  const search = document.getElementById('quick-find');
  if (event.key === '/' && search && !event.target.closest('input, textarea, select')) {
    event.preventDefault();
    search.select();
    search.focus();
  }
});
