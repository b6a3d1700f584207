package org.pitledger.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.proofs.Rejections.assertRejected;

import org.junit.jupiter.api.Test;

class HashTest {

    private static final String EMPTY = "47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=";

    @Test
    void hashesAreThoseOfCertificateTransparency() {
        Hash first = Hash.leaf(new byte[0]);

        assertThat(Hash.EMPTY_ROOT).hasToString(EMPTY);
        assertThat(first.base64()).isEqualTo("bjQLnP+zepicpUTmu3gKLHiQHT+zNzh2hRGjBhevoB0=");
        assertThat(Hash.node(first, Hash.leaf(new byte[1])))
                .hasToString("+sVCA+fMaWzw38tCySodnbr3CtnmIfS9jZhmLwDjwSU=");
    }

    @Test
    void aHashIsAValueThatNobodyCanChange() {
        byte[] bytes = Hash.EMPTY_ROOT.bytes();
        Hash copy = Hash.fromBytes(bytes);
        bytes[31]++;

        assertThat(copy)
                .isEqualTo(Hash.fromBase64(EMPTY))
                .isEqualTo(Hash.EMPTY_ROOT)
                .hasSameHashCodeAs(Hash.EMPTY_ROOT);
        assertThat(copy).isNotEqualTo(Hash.fromBytes(bytes)).doesNotHaveSameHashCodeAs(Hash.fromBytes(bytes));
        assertThat(copy).isNotEqualTo(EMPTY);
    }

    @Test
    void aHashHasOneSpellingAndOneLength() {
        assertRejected(() -> Hash.fromBase64(EMPTY.replace("=", "")), "base64");
        assertRejected(() -> Hash.fromBase64(EMPTY.replace("U=", "V=")), "base64");
        assertRejected(() -> Hash.fromBase64(EMPTY.replace('+', '-')), "base64");
        assertRejected(() -> Hash.fromBase64(EMPTY + "\n"), "base64");
        assertRejected(() -> Hash.fromBase64(""), "has 0");
        assertRejected(() -> Hash.fromBytes(new byte[31]), "has 31");
        assertRejected(() -> Hash.fromBytes(new byte[33]), "has 33");
    }
}
