// Steps through a round. The page arrives as the round ends, and each part of the table says when it is there.

const STEP_MILLISECONDS = 800;

const felt = document.querySelector('.felt');
const list = document.querySelector('.steps ol');
const steps = [...list.children];
const scrub = document.getElementById('scrub');
const last = steps.length - 1;
let step = last;
let playing = null;

function show(wanted) {
  step = Math.max(0, Math.min(last, wanted));
  for (const part of felt.querySelectorAll('[data-from], [data-until]')) {
    const { from = 0, until = Infinity } = part.dataset;
    part.toggleAttribute('hidden', step < Number(from) || step >= Number(until));
    part.classList.toggle('fresh', step > 0 && step === Number(from));
  }
  felt.classList.toggle('ruled', step >= Number(felt.dataset.showdown));
  steps.forEach((item, index) => { item.ariaCurrent = index === step ? 'step' : null; });
  list.scrollTop = steps[step].offsetTop - list.clientHeight / 2;

  const [time, words] = [...steps[step].children].map((part) => part.textContent.trim());
  scrub.value = step;
  scrub.ariaValueText = `${step + 1} of ${steps.length}, ${time}`;
  document.getElementById('clock').textContent = time;
  document.getElementById('caption').textContent = words;
}

// Browsers limit how often the address may change, so it is written only when the replay comes to rest.
function remember() {
  const address = new URL(location.href);
  address.hash = step === last ? '' : `step-${step}`;
  history.replaceState(null, '', address);
}

function setPlaying(timer) {
  clearInterval(playing);
  playing = timer;
  document.querySelector('[data-while="playing"]').hidden = !timer;
  document.querySelector('[data-while="paused"]').hidden = Boolean(timer);
}

function rest(at) {
  setPlaying(null);
  show(at);
  remember();
}

function playOrPause() {
  if (playing) {
    rest(step);
  } else {
    show(step === last ? 0 : step + 1);
    setPlaying(setInterval(() => (step + 1 < last ? show(step + 1) : rest(last)), STEP_MILLISECONDS));
  }
}

const moves = {
  first: () => rest(0),
  back: () => rest(step - 1),
  play: playOrPause,
  forward: () => rest(step + 1),
  last: () => rest(last),
};
const keys = { Home: moves.first, ArrowLeft: moves.back, ' ': moves.play, ArrowRight: moves.forward, End: moves.last };

document.querySelectorAll('[data-go]').forEach((button) => button.addEventListener('click', moves[button.dataset.go]));
steps.forEach((item, index) => item.addEventListener('click', () => rest(index)));
scrub.addEventListener('input', () => {
  setPlaying(null);
  show(scrub.valueAsNumber);
});
scrub.addEventListener('change', remember);

document.addEventListener('keydown', (event) => {
  const taken = event.target.closest(event.key === ' ' ? 'button, input:not(#scrub)' : 'input:not(#scrub)');
  if (keys[event.key] && !taken && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    keys[event.key]();
  }
});

show(Number(/^#step-(\d+)$/.exec(location.hash)?.[1] ?? last));
