package org.pitledger.service.projections;

import java.util.List;
import org.pitledger.books.GamingCalendar;
import org.pitledger.schemas.events.Entry;
import org.pitledger.service.log.Histories.Change;

/** The next entries of the log, and each round or shift that they touch, before and after them. */
public record Batch(List<Entry> entries, List<Change> changes, GamingCalendar calendar) {}
