package org.yicun.data;

/**
 * An arc between two words in the enhanced graph of Universal Dependencies.
 *
 * @param head the head
 * @param dependent the dependent, which may have other heads too
 * @param label the relation, with its case marker or conjunction, as in {@code obl:at}
 */
public record EnhancedArc(WordNode head, WordNode dependent, String label) {}
