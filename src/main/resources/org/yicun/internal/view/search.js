// Shows the sentences that match every term of the query, and marks the matches in their trees.
'use strict';
{
  const WITHOUT_SPACES = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;
  let terms = [];

  const searches = (what) => ['both', what].includes(byId('scope').value);

  /** Levels what a keyboard does not tell apart: case, the forms of a letter, and apostrophes. */
  const folded = (text) => text.normalize('NFKC').toLowerCase().replace(/[’‘ʼ]/g, "'");

  /** A label matches whole, or up to its subtype: nmod finds nmod:poss. */
  function labelMatches(label, term) {
    const lower = folded(label);
    return searches('labels') && (lower === term || lower.startsWith(`${term}:`));
  }

  /** Returns a text with the stretch of it that each word takes, or its multiword token. */
  function located(text, words, tokens = new Map()) {
    const stretches = [];
    let next = 0;
    while (stretches.length < words.length) {
      const { last, form } = tokens.get(stretches.length + 1) ?? { last: stretches.length + 1 };
      const written = form ?? words[last - 1];
      const from = text.indexOf(written, next);
      next = from < 0 ? next : from + written.length;
      while (stretches.length < last) {
        stretches.push({ from: from < 0 ? Infinity : from, to: next });
      }
    }
    return { text, stretches };
  }

  const spellings = new Map();

  /** Returns a sentence as its heading has it, as separate words, and as words without spaces. */
  function spellingsOf(sentence) {
    if (!spellings.has(sentence)) {
      const words = folded(sentence.dataset.words).split('\t');
      const tokens = new Map((sentence.dataset.tokens?.split('\t') ?? []).map((token) => {
        const [, first, last, form] = /^(\d+) (\d+) (.*)/s.exec(token);
        return [Number(first), { last: Number(last), form: folded(form) }];
      }));
      spellings.set(sentence, [
        located(folded(sentence.querySelector('h2').textContent), words, tokens),
        located(words.join('\t'), words),
        located(words.join(''), words),
      ]);
    }
    return spellings.get(sentence);
  }

  /** Returns the spellings that hold a term. Chinese or Japanese may span several words. */
  function spellingsWith(sentence, term) {
    const tried = searches('words') ? spellingsOf(sentence) : [];
    return tried.slice(0, WITHOUT_SPACES.test(term) ? 3 : 2).filter(({ text }) => text.includes(term));
  }

  /** Returns the numbers of the words that a term touches. */
  function matchingWords(sentence, term) {
    return spellingsWith(sentence, term).flatMap(({ text, stretches }) =>
      stretches.flatMap(({ from, to }, i) => {
        const at = text.indexOf(term, from - term.length + 1);
        return at >= 0 && at < to ? [i + 1] : [];
      }));
  }

  function matches(sentence) {
    const labels = () => [...labelsOf(sentence), ...sentence.dataset.otherLabels?.split('\t') ?? []];
    return terms.every((term) => spellingsWith(sentence, term).length > 0
      || labels().some((label) => labelMatches(label, term)));
  }

  function markHits(sentence) {
    const words = new Set(terms.flatMap((term) => matchingWords(sentence, term)));
    for (const word of sentence.querySelectorAll('.word')) {
      word.classList.toggle('hit', words.has(Number(word.dataset.word)));
    }
    const labels = labelsOf(sentence);
    for (const shape of sentence.querySelectorAll('.arc')) {
      const { word, phrase, label = '' } = shape.dataset;
      const own = shape.matches('.gold, .enhanced') ? '' : labels[(word ?? phrase) - 1] ?? '';
      shape.classList.toggle('hit', terms.some((term) => labelMatches(own, term) || labelMatches(label, term)));
    }
  }

  /** Scrolls a long sentence to its first hit, else to a request's match, and else to its start. */
  function revealHit(sentence) {
    const figure = sentence.querySelector('figure');
    const hit = figure.querySelector('.word.hit rect') ?? figure.querySelector('.hit rect')
      ?? figure.querySelector('.word.match rect');
    const beyond = hit ? extentOf(hit).right - figure.clientWidth : 0;
    figure.scrollLeft = beyond > 0 ? beyond + figure.clientWidth / 2 : 0;
  }

  function tell(shown) {
    const count = (list) => list.length.toLocaleString('en');
    byId('found').value = `${count(shown)} of ${count(sentences)}`;
    byId('nothing').hidden = shown.length > 0;
  }

  function filter(byUser) {
    terms = folded(byId('query').value).split(/\s+/).filter(Boolean);
    const errorsOnly = byId('errors-only').checked;
    for (const sentence of sentences) {
      sentence.hidden = (errorsOnly && !sentence.matches('.has-errors')) || !matches(sentence);
    }
    const shown = sentences.filter((sentence) => !sentence.hidden);
    const drawn = shown.filter((sentence) => sentence.querySelector('.tree'));
    drawn.forEach(markHits);
    drawn.forEach(revealHit);
    tell(shown);
    if (byUser) {
      scrollTo(0, 0);
    }
  }

  byId('errors-filter').hidden = !document.querySelector('.has-errors');
  tell(sentences);
  follow(['query', 'scope', 'errors-only'], filter);
  addEventListener('drawn', ({ target }) => {
    markHits(target);
    if (target.querySelector('figure :is(.hit, .match)')) {
      revealHit(target);
    }
  });
  addEventListener('keydown', (event) => {
    if (event.key === '/' && event.target !== byId('query')) {
      event.preventDefault();
      byId('query').focus();
    }
  });
}
