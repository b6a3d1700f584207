package org.pitledger.service.accounting.shifts;

/**
 * What a form sends beside its figures.
 *
 * @param id the same each time that one form is sent, which makes sending it idempotent
 * @param acceptedDoubt the message of a {@code times-in-doubt} refusal that the person has read and accepted; else empty
 */
public record FormEntry(String id, String acceptedDoubt) {}
