// Steps through the configurations that Yicun recorded. It knows no transition system.
'use strict';
{
  const panel = byId('stepper');

  /** The sentence being stepped through, with its steps and the place among them. */
  let open = null;

  /** A move changes nothing below the new top of the stack, so depth and top give the stack. */
  function readSteps(sentence) {
    const [[system, mostComponents], ...rows] = sentence.dataset.steps.split(';').map((row) => row.split(' '));
    let stack = [];
    const steps = rows.map(([action, ...numbers]) => {
      const [depth, top, next, read, components, head, dependent] = numbers.map(Number);
      stack = depth === 0 ? [] : [...stack.slice(0, depth - 1), top];
      return { action, stack, next, read, components, head, dependent };
    });
    return { system, mostComponents: Number(mostComponents), steps };
  }

  const buttonOf = (sentence) => sentence.querySelector(':scope > header button');

  function setStepping(sentence, stepping) {
    sentence.classList.toggle('stepping', stepping);
    buttonOf(sentence).textContent = stepping ? 'Close steps' : 'Step through';
    buttonOf(sentence).ariaExpanded = stepping;
    panel.hidden = !stepping;
  }

  function start(sentence) {
    stop();
    draw(sentence);
    const lifted = sentence.querySelector('.lifted');
    open = { sentence, picture: sentence.querySelector('figure').innerHTML, ...readSteps(sentence) };
    if (lifted) {
      show(sentence, lifted.textContent);
    }
    byId('lifting').hidden = !lifted;
    const highest = Math.max(...open.steps.map((step) => step.components));
    byId('profile').replaceChildren(...open.steps.map((step, index) => {
      const bar = make('span');
      bar.style.setProperty('--share', `${100 * step.components / highest}%`);
      bar.addEventListener('click', () => goTo(index));
      return bar;
    }));
    byId('stack').lang = byId('buffer').lang = sentence.querySelector('h2').lang;
    sentence.append(panel);
    setStepping(sentence, true);
    goTo(0);
    panel.focus({ preventScroll: true });
    panel.scrollIntoView({ block: 'nearest' });
  }

  function stop() {
    if (open) {
      const { sentence, picture } = open;
      open = null;
      setStepping(sentence, false);
      show(sentence, picture);
      buttonOf(sentence).focus({ preventScroll: true });
    }
  }

  function goTo(index) {
    const last = open.steps.length - 1;
    open.index = Math.max(0, Math.min(last, index));
    const step = open.steps[open.index];
    const attached = new Set(open.steps.slice(0, open.index).map((earlier) => earlier.dependent));
    byId('position').textContent = `Step ${open.index} of ${last}`;
    [...byId('profile').children].forEach((bar, i) => bar.classList.toggle('current', i === open.index));
    describe(step, attached);
    markTree(step, attached, open.index === last);
  }

  function describe(step, attached) {
    const words = wordsOf(open.sentence);
    const form = (word) => make('span', words[word - 1]);
    // A stack word that has a head hangs on the word below it.
    const components = [];
    for (const word of step.stack) {
      if (!attached.has(word)) {
        components.push(make('span', '', 'component'));
      }
      components.at(-1).append(form(word));
    }
    byId('stack').replaceChildren(...components);
    const unshifted = step.next > 0 && step.next <= step.read ? [form(step.next)] : [];
    byId('buffer').replaceChildren(...unshifted, ...words.slice(step.read).map((word) => make('span', word)));
    byId('action').replaceChildren(make('b', step.action));
    if (step.dependent) {
      const label = labelsOf(open.sentence)[step.dependent - 1];
      byId('action').append(make('span', label, 'note'), form(step.head), '→', form(step.dependent));
    }
    const verdict = step.components <= open.mostComponents ? 'incremental' : 'not incremental';
    byId('components').replaceChildren(make('b', step.components), `${verdict} for ${open.system}`);
  }

  function markTree(step, attached, done) {
    const figure = open.sentence.querySelector('figure');
    for (const arc of figure.querySelectorAll('.arc')) {
      const word = Number(arc.dataset.word);
      const next = word === step.dependent && !arc.matches('.gold, .enhanced');
      arc.classList.toggle('next', next);
      arc.classList.toggle('unbuilt', !done && !next && !attached.has(word));
    }
    for (const shape of figure.querySelectorAll('.word')) {
      const word = Number(shape.dataset.word);
      const stacked = step.stack.includes(word);
      shape.classList.toggle('stacked', stacked);
      shape.classList.toggle('front', word === step.next);
      shape.classList.toggle('reduced', !done && !stacked && attached.has(word));
    }
    const focus = figure.querySelector(`.word[data-word="${step.next || step.stack.at(-1)}"] rect`);
    figure.scrollLeft = extentOf(focus).left - figure.clientWidth * 0.7;
  }

  const KEYS = {
    ArrowLeft: () => goTo(open.index - 1),
    ArrowRight: () => goTo(open.index + 1),
    Home: () => goTo(0),
    End: () => goTo(Infinity),
    Escape: stop,
  };

  function isInView(sentence) {
    const { top, bottom } = sentence.getBoundingClientRect();
    return !sentence.hidden && bottom > Math.max(0, byId('bar').getBoundingClientRect().bottom) + 40 && top < innerHeight;
  }

  addEventListener('keydown', (event) => {
    const { key, target } = event;
    if (event.altKey || event.ctrlKey || event.metaKey || target.matches('#query, #scope')) {
      return;
    }
    if (open && KEYS[key] && isInView(open.sentence)) {
      event.preventDefault();
      KEYS[key]();
    } else if (key === 'ArrowRight') {
      const inOrder = [target.closest('.sentence'), ...document.querySelectorAll('.sentence')];
      const sentence = inOrder.find((s) => s?.dataset.steps && isInView(s));
      if (sentence) {
        event.preventDefault();
        start(sentence);
      }
    }
  });

  for (const button of panel.querySelectorAll('[data-key]')) {
    button.addEventListener('click', KEYS[button.dataset.key]);
  }

  addEventListener('drawn', ({ target: sentence }) => {
    if (sentence.dataset.steps && !buttonOf(sentence)) {
      const button = make('button', 'Step through');
      button.ariaExpanded = false;
      button.addEventListener('click', () => (open?.sentence === sentence ? stop() : start(sentence)));
      sentence.querySelector('header').append(button);
    }
  });
}
