/** A claim about a round or shift, from its opening to its outcome. */
@NullMarked
package org.pitledger.service.surveillance.disputes;

import org.jspecify.annotations.NullMarked;
