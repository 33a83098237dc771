// Draws each tree when it comes near the window, and looks after the legend, the layout and the theme.
'use strict';
const byId = (id) => document.getElementById(id);
const sentences = [...document.querySelectorAll('.sentence')];
const wordsOf = (sentence) => sentence.dataset.words.split('\t');
const labelsOf = (sentence) => (sentence.dataset.labels ?? '').split('\t');

/** Makes an element. Text from the input reaches the page only this way, or escaped by Yicun. */
function make(name, text = '', className = '') {
  return Object.assign(document.createElement(name), { textContent: text, className });
}

/** Puts markup into a sentence's figure, and tells the other scripts. */
function show(sentence, markup) {
  sentence.querySelector('figure').innerHTML = markup;
  sentence.dispatchEvent(new Event('drawn', { bubbles: true }));
}

function draw(sentence) {
  const source = sentence.querySelector('figure > noscript');
  if (source) {
    show(sentence, source.textContent);
  }
}

/** Returns where a shape lies along its figure, however the tree is scaled and scrolled. */
function extentOf(shape) {
  const figure = shape.closest('figure');
  const origin = figure.getBoundingClientRect().left - figure.scrollLeft;
  const { left, right } = shape.getBoundingClientRect();
  return { left: left - origin, right: right - origin };
}

/**
 * Makes the page follow some controls. After Back or a reload, the browser fills them in again
 * without an event. The function is told whether the user has just changed one.
 */
function follow(ids, apply) {
  const controls = ids.map(byId);
  const isSet = (control) => control.checked || (control.type === 'search' && control.value !== '');
  for (const control of controls) {
    control.addEventListener(control.type === 'search' ? 'input' : 'change', () => apply(true));
  }
  addEventListener('pageshow', ({ persisted }) => {
    if (!persisted && controls.some(isSet)) {
      apply(false);
    }
  });
}

{
  const DRAWN_AT_ONCE = 20;
  const nearWindow = new IntersectionObserver(
    (entries) => entries.filter((entry) => entry.isIntersecting).forEach(({ target }) => {
      nearWindow.unobserve(target);
      draw(target);
    }),
    { rootMargin: '1200px 0px' });
  addEventListener('DOMContentLoaded', () => {
    sentences.slice(0, DRAWN_AT_ONCE).forEach(draw);
    sentences.slice(DRAWN_AT_ONCE).forEach((sentence) => nearWindow.observe(sentence));
  });
  addEventListener('beforeprint', () => sentences.filter((s) => !s.hidden).forEach(draw));

  const main = document.querySelector('main');
  follow(['fit'], () => main.classList.toggle('fit', byId('fit').checked));
  const confidence = (sentence) => Number(sentence.dataset.confidence ?? 1);
  byId('doubt-order').hidden = !document.querySelector('[data-confidence]');
  follow(['by-doubt'], (byUser) => {
    const order = [...sentences];
    main.append(...(byId('by-doubt').checked ? order.sort((a, b) => confidence(a) - confidence(b)) : order));
    if (byUser) {
      scrollTo(0, 0);
    }
  });

  for (const entry of document.querySelectorAll('[data-needs]')) {
    entry.hidden = !document.querySelector(entry.dataset.needs);
  }
  byId('legend').hidden = false;
  byId('controls').hidden = false;

  const root = document.documentElement;
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : systemIsDark.matches);
  const nameOtherTheme = () => { byId('theme').textContent = isDark() ? 'Light' : 'Dark'; };
  byId('theme').addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    nameOtherTheme();
  });
  systemIsDark.addEventListener('change', nameOtherTheme);
  nameOtherTheme();
}
