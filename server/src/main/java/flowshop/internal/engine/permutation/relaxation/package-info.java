/** The Lagrangian relaxations, each solved for given multipliers. */
@NullMarked
package flowshop.internal.engine.permutation.relaxation;

import org.jspecify.annotations.NullMarked;
