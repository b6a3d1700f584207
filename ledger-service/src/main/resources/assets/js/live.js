// Keeps each element with data-live="SECONDS" and an id current, and the notice of a halt too, by fetching the page again.

const regions = () => [...document.querySelectorAll('[data-live][id]')];

async function refresh() {
  const answer = await fetch(location.href, { redirect: 'manual' });
  if (!answer.ok) {
    throw new Error(`The page answered ${answer.status}.`);
  }
  const fresh = new DOMParser().parseFromString(await answer.text(), 'text/html');
  for (const region of [...regions(), document.getElementById('halt')]) {
    const next = fresh.getElementById(region.id);
    if (next && !next.isEqualNode(region)) {
      replaceKeepingFocus(region, next);
    }
  }
}

function replaceKeepingFocus(region, next) {
  const focused = region.contains(document.activeElement) ? document.activeElement.getAttribute('href') : null;
  region.replaceWith(next);
  [...next.querySelectorAll('a')].find((link) => link.getAttribute('href') === focused)?.focus({ preventScroll: true });
}

// Old figures must never pass for current ones.
function showStale(stale) {
  document.querySelectorAll('[data-when-stale]').forEach((warning) => { warning.hidden = !stale; });
}

function schedule() {
  const [first] = regions();
  if (first) {
    setTimeout(async () => {
      if (!document.hidden) {
        await refresh().then(() => showStale(false), () => showStale(true));
      }
      schedule();
    }, first.dataset.live * 1000);
  }
}

schedule();
