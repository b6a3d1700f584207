/** Signing in, changing a password, and the page on which each role lands. */
@NullMarked
package org.pitledger.service.console.entry;

import org.jspecify.annotations.NullMarked;
