package org.pitledger.service.recording;

/** How many of a submission's events were stored, and how many had been stored before. */
public record Receipt(int accepted, int duplicates) {}
