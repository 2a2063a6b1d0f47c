/**
 * Reads a parser's tree.
 *
 * <p>The method: the leaves and the labels of a tree, in order, fix its shape whatever its
 * indentation. All leaves of a probe differ, so they cut its answer into gaps, each of which is
 * known to hold certain nodes ({@link TreeSample}).
 *
 * <pre>
 * print zqa + zqb;    Show [Sum [Var zqa] [Var zqb]]
 * print zqa * zqb;    Show [Product [Var zqa] [Var zqb]]
 * </pre>
 *
 * <p>"Sum" stands in just the gaps that hold a {@code +}, so it is the label of {@code +} ({@link
 * LabelSearch}). The order of the leaves shows in which order a node's parts come ({@link
 * PartOrder}). For {@code a + b * c} the answer must then have Sum, a, Product, b, c ({@link
 * TreeMatch}). No scripted probe depends on a precedence, so a wrong one cannot be learnt.
 */
@NullMarked
package trinity.grader.interview.trees;

import org.jspecify.annotations.NullMarked;
