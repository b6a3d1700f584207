/** The gauges that an operator watches. */
@NullMarked
package org.pitledger.service.app.meters;

import org.jspecify.annotations.NullMarked;
