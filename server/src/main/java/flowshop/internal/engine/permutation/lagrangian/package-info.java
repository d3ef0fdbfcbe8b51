/** Tunes the multipliers of the Lagrangian relaxations, and bounds the whole problem or a node with them. */
@NullMarked
package flowshop.internal.engine.permutation.lagrangian;

import org.jspecify.annotations.NullMarked;
