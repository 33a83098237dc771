package org.yicun.internal.text.tagger;

/**
 * A lemma that an unknown word may have.
 *
 * @param script the edit that gives it, letter case and the marks of a compound aside
 * @param compound a number for the way in which {@link Compounds} found it, or 0
 */
record Proposal(String lemma, EditScript script, int compound) {}
