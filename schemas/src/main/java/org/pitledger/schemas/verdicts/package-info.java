/** What a replay says of a round, in the form that is published. */
@NullMarked
package org.pitledger.schemas.verdicts;

import org.jspecify.annotations.NullMarked;
