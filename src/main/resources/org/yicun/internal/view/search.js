// Shows the sentences that match every term of the query, and marks the matches in their trees.
'use strict';
{
  const WITHOUT_SPACES = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;
  let terms = [];

  const searches = (what) => ['both', what].includes(byId('scope').value);

  /** A label matches whole, or up to its subtype: nmod finds nmod:poss. */
  function labelMatches(label, term) {
    const lower = label.toLowerCase();
    return searches('labels') && (lower === term || lower.startsWith(`${term}:`));
  }

  /** Returns the numbers of the words that hold a term. Chinese or Japanese may span several. */
  function matchingWords(sentence, term) {
    if (!searches('words')) {
      return [];
    }
    const words = wordsOf(sentence).map((word) => word.toLowerCase());
    const separator = WITHOUT_SPACES.test(term) ? '' : '\t';
    const text = words.join(separator);
    const starts = [];
    for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + term.length)) {
      starts.push(at);
    }
    let next = 0;
    return starts.length === 0 ? [] : words.flatMap((word, i) => {
      const from = next;
      next += word.length + separator.length;
      return starts.some((at) => at < from + word.length && from < at + term.length) ? [i + 1] : [];
    });
  }

  function matches(sentence) {
    return terms.every((term) => matchingWords(sentence, term).length > 0
      || labelsOf(sentence).some((label) => labelMatches(label, term)));
  }

  function markHits(sentence) {
    const words = new Set(terms.flatMap((term) => matchingWords(sentence, term)));
    for (const word of sentence.querySelectorAll('.word')) {
      word.classList.toggle('hit', words.has(Number(word.dataset.word)));
    }
    const labels = labelsOf(sentence);
    for (const shape of sentence.querySelectorAll('.arc:not(.gold)')) {
      const label = labels[(shape.dataset.word ?? shape.dataset.phrase) - 1] ?? '';
      shape.classList.toggle('hit', terms.some((term) => labelMatches(label, term)));
    }
  }

  /** Scrolls a long sentence to its first match. */
  function revealHit(sentence) {
    const hit = sentence.querySelector('.hit rect');
    if (hit) {
      const figure = sentence.querySelector('figure');
      const beyond = hit.x.baseVal.value + hit.width.baseVal.value - figure.clientWidth;
      figure.scrollLeft = beyond > 0 ? beyond + figure.clientWidth / 2 : 0;
    }
  }

  function filter() {
    terms = byId('query').value.toLowerCase().split(/\s+/).filter(Boolean);
    const errorsOnly = byId('errors-only').checked;
    for (const sentence of sentences) {
      sentence.hidden = (errorsOnly && !sentence.matches('.has-errors')) || !matches(sentence);
    }
    const shown = sentences.filter((sentence) => !sentence.hidden);
    const drawn = shown.filter((sentence) => sentence.querySelector('.tree'));
    drawn.forEach(markHits);
    drawn.forEach(revealHit);
    const count = (list) => list.length.toLocaleString('en');
    byId('found').value = terms.length || errorsOnly ? `${count(shown)} of ${count(sentences)}` : '';
    byId('nothing').hidden = shown.length > 0;
    scrollTo(0, 0);
  }

  byId('errors-filter').hidden = !document.querySelector('.has-errors');
  byId('nothing').hidden = sentences.length > 0;
  byId('query').addEventListener('input', filter);
  byId('scope').addEventListener('change', filter);
  byId('errors-only').addEventListener('change', filter);
  addEventListener('drawn', ({ target }) => {
    markHits(target);
    revealHit(target);
  });
  addEventListener('keydown', (event) => {
    if (event.key === '/' && event.target !== byId('query')) {
      event.preventDefault();
      byId('query').focus();
    }
  });
}
