/** Signing in, changing a password, and the page on which each role lands. */
@NullMarked
package org.pitledger.service.access.pages;

import org.jspecify.annotations.NullMarked;
