package org.pitledger.service.platform.pages;

import java.util.List;

/**
 * A question about what was typed in a field, shown beneath it with a radio button for each answer.
 *
 * @param name the field in which the answer comes back
 */
public record FormQuestion(String name, String text, List<SelectOption> answers) {}
