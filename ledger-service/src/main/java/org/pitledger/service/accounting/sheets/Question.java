package org.pitledger.service.accounting.sheets;

import java.util.List;

/**
 * A doubt about a sheet that one of the {@link Choices} settles.
 *
 * @param choice its key
 * @param options empty where it takes any short text
 */
public record Question(String choice, List<String> options, String message) {}
