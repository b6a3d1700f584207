package org.pitledger.service.names;

import java.util.List;

/** The labels that a form's fields offer. */
public record OfferedNames(List<String> tables, List<String> games) {}
