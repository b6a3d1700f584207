/** Finding a hand from what someone remembers of it. */
@NullMarked
package org.pitledger.service.rounds.find;

import org.jspecify.annotations.NullMarked;
