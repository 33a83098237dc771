// Shows the arc and the details of the word that has the pointer or the keyboard's focus.
'use strict';
{
  const main = document.querySelector('main');

  function point(target) {
    document.querySelectorAll('.pointed').forEach((shape) => shape.classList.remove('pointed'));
    const word = target?.closest('[data-word]')?.dataset.word;
    const tree = target?.closest('.tree');
    const details = word ? [...tree.querySelectorAll(`[data-word="${word}"] > title`)] : [];
    byId('details').textContent = details.reverse().map((title) => title.textContent).join(' — ');
    if (word) {
      const head = tree.querySelector(`.arc[data-word="${word}"]`)?.dataset.head;
      tree.querySelectorAll(`[data-word="${word}"], .word[data-word="${head}"]`)
        .forEach((shape) => shape.classList.add('pointed'));
    }
  }

  main.addEventListener('mousemove', ({ target }) => point(target));
  main.addEventListener('mouseover', ({ target }) => {
    // A tree that the keys scroll passes under a resting pointer.
    if (!document.activeElement.matches('.word:focus-visible')) {
      point(target);
    }
  });
  main.addEventListener('focusin', ({ target }) => point(target));
  main.addEventListener('focusout', () => point(null));

  // Tab stops at one word of each tree, and the arrow keys move that stop.
  addEventListener('drawn', ({ target: sentence }) => {
    sentence.querySelector('.word').tabIndex = 0;
  });
  main.addEventListener('keydown', (event) => {
    const { key, target } = event;
    if (!target.matches('.word') || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    const words = [...target.closest('.tree').querySelectorAll('.word')];
    const here = words.indexOf(target);
    const goal = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: words.length - 1 }[key];
    if (goal === undefined) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (words[goal] && goal !== here) {
      words[goal].tabIndex = 0;
      words[goal].focus();
      words[goal].scrollIntoView({ block: 'nearest', inline: 'nearest' });
      target.removeAttribute('tabindex');
    }
  });
}
