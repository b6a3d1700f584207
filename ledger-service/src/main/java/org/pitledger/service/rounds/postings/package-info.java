/** Postings: the game, paytables and limits that each table has on its sign. */
@NullMarked
package org.pitledger.service.rounds.postings;

import org.jspecify.annotations.NullMarked;
