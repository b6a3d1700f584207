/** The work that waits for people: exceptions, disputes, and corrections to approve. */
@NullMarked
package org.pitledger.service.surveillance.queue;

import org.jspecify.annotations.NullMarked;
