/** Serves auditors checkpoints, proofs and rounds' evidence, and schedules signing and background verification. */
@NullMarked
package org.pitledger.service.audit;

import org.jspecify.annotations.NullMarked;
