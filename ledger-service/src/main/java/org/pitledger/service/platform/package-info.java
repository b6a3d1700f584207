/** What every part of the service stands on: storage, background work, the web layer, files and page frames. */
@NullMarked
package org.pitledger.service.platform;

import org.jspecify.annotations.NullMarked;
