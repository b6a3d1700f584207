/** Takes events from senders: judges each request whole, and commits waiting requests together. */
@NullMarked
package org.pitledger.service.recording;

import org.jspecify.annotations.NullMarked;
