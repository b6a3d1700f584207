/** Keeps live cards secret: every route, page and export gets its rounds and entries from here. */
@NullMarked
package org.pitledger.service.recording.livecards;

import org.jspecify.annotations.NullMarked;
