/** What the service gives an auditor: signed checkpoints, proofs, and a round's evidence. */
@NullMarked
package org.pitledger.service.audit;

import org.jspecify.annotations.NullMarked;
