/** Fills a ledger with a simulated card room, and shows a newcomer around. */
@NullMarked
package org.pitledger.service.app.demo;

import org.jspecify.annotations.NullMarked;
