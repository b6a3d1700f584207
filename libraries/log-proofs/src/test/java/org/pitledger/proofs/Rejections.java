package org.pitledger.proofs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

final class Rejections {

    private Rejections() {}

    static void assertRejected(ThrowingCallable check, String because) {
        assertThatThrownBy(check).isInstanceOf(ProofException.class).hasMessageContaining(because);
    }
}
