/** Measures the product from outside, each piece of work beside a baseline in the same run and on the same data. */
@NullMarked
package org.pitledger.benchmarks;

import org.jspecify.annotations.NullMarked;
