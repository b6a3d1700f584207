/** The gauges that an operator watches. */
@NullMarked
package org.pitledger.service.meters;

import org.jspecify.annotations.NullMarked;
