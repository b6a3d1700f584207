/** What every use case shares, whichever way a request came: who is calling, checks of input, and refusals. */
@NullMarked
package org.pitledger.service.platform.requests;

import org.jspecify.annotations.NullMarked;
