/** Accepts events from senders: validates each request whole, and commits waiting requests together. */
@NullMarked
package org.pitledger.service.recording;

import org.jspecify.annotations.NullMarked;
