package flowshop.internal.engine.permutation.timegrid;

import flowshop.internal.engine.permutation.FlowShop;
import java.util.Arrays;

/**
 * The Lagrangian multipliers λ, or prices of machine time: one for each machine and cell of a grid, and 0 after the
 * grid. Times here are in cells, with fractions.
 */
public final class Multipliers {
    /** The share of the direction itself that a step adds to the smoothed one. */
    private static final double UNSMOOTHED = 0.05;

    public final int cells;
    /** By machine and cell; never negative. */
    private final double[][] perCell;
    /** By machine: the price of all time before each cell. It runs on past the grid, to save range checks. */
    private final double[][] before;

    private double total;

    /** Time on a machine, and the delays in whole cells for which its price is wanted. */
    public record PricedSpan(int machine, double start, double end, int firstDelay, int lastDelay) {}

    private Multipliers(int machines, int cells) {
        this.cells = cells;
        perCell = new double[machines][cells];
        before = new double[machines][2 * cells + 4];
    }

    /** A first guess: each moment costs what delaying the jobs still unfinished then, in this sequence, would cost. */
    public static Multipliers suggestedBy(TimeGrid grid, int[] sequence, long delay) {
        FlowShop shop = grid.shop;
        Multipliers multipliers = new Multipliers(shop.machines, grid.cells);
        long[] state = shop.start();
        for (int job : sequence) {
            long completion = shop.append(state, job, state);
            double perTick = (shop.cost(job, completion + delay) - shop.cost(job, completion)) / delay;
            for (int machine : grid.priced) {
                double end = Math.min(grid.cells, grid.inCells(machine, state[machine]));
                for (int cell = 0; cell < end; cell++) {
                    multipliers.perCell[machine][cell] += Math.max(0, perTick) * grid.step / grid.priced.length;
                }
            }
        }
        multipliers.accumulate();
        return multipliers;
    }

    /** The same multipliers, which are on the grid {@code from}, on another. */
    public Multipliers movedTo(TimeGrid to, TimeGrid from) {
        return resampled(to.cells, (double) to.step / (double) from.step);
    }

    public Multipliers copy() {
        return resampled(cells, 1);
    }

    /** On a grid whose cells are {@code ratio} times as long. */
    private Multipliers resampled(int newCells, double ratio) {
        Multipliers copy = new Multipliers(perCell.length, newCells);
        for (int machine = 0; machine < perCell.length; machine++) {
            for (int cell = 0; cell < newCells; cell++) {
                copy.perCell[machine][cell] =
                        Math.max(0, upTo(machine, (cell + 1) * ratio) - upTo(machine, cell * ratio));
            }
        }
        copy.accumulate();
        return copy;
    }

    private void accumulate() {
        total = 0;
        for (int machine = 0; machine < perCell.length; machine++) {
            double[] sums = before[machine];
            for (int cell = 0; cell < cells; cell++) {
                sums[cell + 1] = sums[cell] + perCell[machine][cell];
            }
            Arrays.fill(sums, cells, sums.length, sums[cells]);
            total += sums[cells];
        }
    }

    /**
     * A projected subgradient step: λ = max(0, base + length × s), where s is the direction smoothed over about {@code width}
     * cells. Good multipliers change slowly with time, and subgradients do not. Returns the length, which is gain ÷ (s ·
     * direction + otherSquares), or 0 if nothing can move.
     */
    public double moveFrom(Multipliers base, double[][] direction, double gain, double width, double otherSquares) {
        double squares = otherSquares;
        for (int machine = 0; machine < perCell.length; machine++) {
            squares += smooth(direction[machine], base.perCell[machine], width / (1 + width), perCell[machine]);
        }
        if (squares < 1e-12) {
            return 0;
        }
        double length = gain / squares;
        for (int machine = 0; machine < perCell.length; machine++) {
            for (int cell = 0; cell < cells; cell++) {
                double price = base.perCell[machine][cell] + length * perCell[machine][cell];
                perCell[machine][cell] = price > 0 ? price : 0;
            }
        }
        accumulate();
        return length;
    }

    /** Smooths exponentially, forward and back, in the cells where λ can move. Returns s · direction. */
    private double smooth(double[] direction, double[] base, double keep, double[] smooth) {
        double mean = 0;
        for (int cell = 0; cell < cells; cell++) {
            mean = keep * mean + (1 - keep) * (direction[cell] > 0 || base[cell] > 0 ? direction[cell] : 0);
            smooth[cell] = mean;
        }
        double product = 0;
        mean = 0;
        for (int cell = cells - 1; cell >= 0; cell--) {
            mean = keep * mean + (1 - keep) * smooth[cell];
            smooth[cell] = direction[cell] > 0 || base[cell] > 0 ? mean + UNSMOOTHED * direction[cell] : 0;
            product += smooth[cell] * direction[cell];
        }
        return product;
    }

    private double upTo(int machine, double time) {
        if (time >= cells) {
            return before[machine][cells];
        }
        int cell = (int) time;
        return before[machine][cell] + (time - cell) * perCell[machine][cell];
    }

    /** A very steep penalty can overflow them. */
    public boolean areFinite() {
        return Double.isFinite(total);
    }

    public double between(int machine, double from, double to) {
        return upTo(machine, to) - upTo(machine, from);
    }

    /** Sets {@code prices[d]} to the price of the span with delay d. */
    public void slide(PricedSpan span, double[] prices) {
        double[] sums = before[span.machine];
        int from = (int) Math.floor(Math.min(cells, span.start));
        int to = (int) Math.min(cells, span.end);
        double fromPart = from == cells ? 0 : span.start - from;
        double toPart = to == cells ? 0 : span.end - to;
        // There is no price before time 0, where a setup may seem to begin.
        int within = Math.max(span.firstDelay, -from);
        int last = span.lastDelay;
        for (int d = span.firstDelay; d < within && d <= last; d++) {
            prices[d] = upTo(span.machine, span.end + d);
        }
        for (int d = within; d <= last; d++) {
            double untilEnd = sums[to + d] + toPart * (sums[to + d + 1] - sums[to + d]);
            prices[d] = untilEnd - (sums[from + d] + fromPart * (sums[from + d + 1] - sums[from + d]));
        }
    }

    /**
     * The same with the least price over the next cell of delay. That function is piecewise linear, so the least is at
     * either end, or where the span's start or end crosses a grid line.
     */
    public void slideWithinCells(PricedSpan span, double[] prices, double[] scratch) {
        slide(span, prices);
        for (double shift : new double[] {1, Math.ceil(span.start) - span.start, Math.ceil(span.end) - span.end}) {
            slide(
                    new PricedSpan(span.machine, span.start + shift, span.end + shift, span.firstDelay, span.lastDelay),
                    scratch);
            for (int d = span.firstDelay; d <= span.lastDelay; d++) {
                prices[d] = Math.min(prices[d], scratch[d]);
            }
        }
    }

    /** The price of all the time left on machines that are free from these times. */
    public double from(double[] free) {
        double price = 0;
        for (int machine = 0; machine < free.length; machine++) {
            price += between(machine, free[machine], cells);
        }
        return price;
    }

    /** A safety margin, far above the rounding error of a bound in which the jobs pay this much. */
    public double rounding(double paid) {
        return Double.isFinite(paid) ? 1e-9 * (paid + total) : 0;
    }
}
