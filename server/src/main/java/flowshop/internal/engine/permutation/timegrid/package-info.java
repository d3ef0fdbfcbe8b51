/** Open time cut into cells, with each job's times and the price of each cell. */
@NullMarked
package flowshop.internal.engine.permutation.timegrid;

import org.jspecify.annotations.NullMarked;
