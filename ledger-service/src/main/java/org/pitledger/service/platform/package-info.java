/** What every part of the service builds on: storage, background work, requests, HTTP, exports and page frames. */
@NullMarked
package org.pitledger.service.platform;

import org.jspecify.annotations.NullMarked;
